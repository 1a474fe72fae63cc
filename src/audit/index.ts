export { type AuditOptions, auditWorkbook } from './audit-workbook';
export { FINDING_KINDS, type FindingKind } from './finding-kinds';
export { type AuditResult, type CheckedCalculation, type Finding, type UncheckedCell, isFault } from './result';
