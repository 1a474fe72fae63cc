export { type AuditOptions, auditWorkbook } from './audit-workbook';
export { Cancelled, type Progress } from '../spreadsheet/pace';
export {
  type AuditResult,
  type CheckedCalculation,
  FINDING_KINDS,
  type Finding,
  type FindingKind,
  type UncheckedCell,
  isFault,
} from './result';
export { WorkbookTooLarge } from '../spreadsheet/formula/extent';
