import { Refused } from '../../i18n/refused';

/** Why a whole file cannot be read or written. */
export class FileError extends Refused {}
