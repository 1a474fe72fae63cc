export { type AuditOptions, auditWorkbook } from './audit-workbook';
export {
  type AuditResult,
  type CheckedCalculation,
  FINDING_KINDS,
  type Finding,
  type FindingKind,
  type UncheckedCell,
  isFault,
} from './result';
