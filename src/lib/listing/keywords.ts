/** BASIC V2's keywords. A keyword's token is $80 plus its place in the list. */
export const KEYWORDS: readonly string[] = (
	'END FOR NEXT DATA INPUT# INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN REM STOP ON WAIT ' +
	'LOAD SAVE VERIFY DEF POKE PRINT# PRINT CONT LIST CLR CMD SYS OPEN CLOSE GET NEW TAB( TO FN SPC( ' +
	'THEN NOT STEP + - * / ^ AND OR > = < SGN INT ABS USR FRE POS SQR RND LOG EXP COS SIN TAN ATN ' +
	'PEEK LEN STR$ VAL ASC CHR$ LEFT$ RIGHT$ MID$ GO'
).split(' ');

export const FIRST_TOKEN = 0x80;
export const PI = 0xff;
export const QUOTE = 0x22;
export const COLON = 0x3a;
export const HIGHEST_LINE_NUMBER = 63999;
/** Where a BASIC program is loaded. */
export const PROGRAM_ADDRESS = 0x0801;

export function tokenOf(keyword: string): number {
	return FIRST_TOKEN + KEYWORDS.indexOf(keyword);
}

const COMMANDS = KEYWORDS.slice(0, KEYWORDS.indexOf('TAB(')).join('|');
const STATEMENT = `^\\s*(${COMMANDS}|GO TO|\\?|[A-Z][A-Z\\d]*[$%]?(\\(.*\\))? *=)`;
const IN_EACH_CASE = [new RegExp(STATEMENT), new RegExp(STATEMENT.toLowerCase())];

/** Whether a text opens with a command or an assignment, all in one case as prose is not. */
export const startsLikeStatement = (text: string): boolean =>
	IN_EACH_CASE.some((statement) => statement.test(text));
