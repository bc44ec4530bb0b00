export interface ControlCode {
	code: number;
	/** The petcat name first, then those of tok64, CBM prg Studio, C64List, the magazines and the Guide. */
	names: string[];
	meaning: string;
	/** How it is typed on a C64. */
	keys: string;
}

const ROWS: [code: number, names: string, meaning: string, keys: string][] = [
	[3, 'stop,run/stop', 'stop', 'RUN/STOP'],
	[5, 'wht,white,wh', 'white', 'CTRL 2'],
	[8, 'dish,lock,disable shift', 'lock the character set', 'CTRL H'],
	[9, 'ensh,unlock,enable shift', 'unlock the character set', 'CTRL I'],
	[13, 'return,ret,cr,enter', 'return', 'RETURN'],
	[14, 'swlc,lower case,lower,lcase,text', 'lower-case set', 'CTRL N'],
	[17, 'down,cd,dn,cursor down,crsr down,cur down,crsr up/down', 'cursor down', 'CRSR ↓'],
	[18, 'rvon,rvs,rvs on,reverse on,reverse,rev on,rev,ron', 'reverse on', 'CTRL 9'],
	[19, 'home,hm,hom', 'cursor home', 'CLR/HOME'],
	[20, 'del,delete,inst/del', 'delete', 'INST/DEL'],
	[28, 'red,rd', 'red', 'CTRL 3'],
	[
		29,
		'rght,right,rt,rgt,cursor right,crsr right,cur right,crsr left/right',
		'cursor right',
		'CRSR →'
	],
	[30, 'grn,green,gr', 'green', 'CTRL 6'],
	[31, 'blu,blue,bl', 'blue', 'CTRL 7'],
	[129, 'orng,orange,org,orn', 'orange', 'C= 1'],
	[131, 'run,shift run/stop', 'load and run', 'SHIFT RUN/STOP'],
	[133, 'f1', 'function key 1', 'F1'],
	[134, 'f3', 'function key 3', 'F3'],
	[135, 'f5', 'function key 5', 'F5'],
	[136, 'f7', 'function key 7', 'F7'],
	[137, 'f2', 'function key 2', 'SHIFT F1'],
	[138, 'f4', 'function key 4', 'SHIFT F3'],
	[139, 'f6', 'function key 6', 'SHIFT F5'],
	[140, 'f8', 'function key 8', 'SHIFT F7'],
	[141, 'sret,shift return,sh return', 'new line, not entered', 'SHIFT RETURN'],
	[142, 'swuc,upper case,upper,ucase,graphics', 'upper-case set', 'CHR$(142)'],
	[144, 'blk,black,bk', 'black', 'CTRL 1'],
	[145, 'up,cu,cursor up,crsr up,cur up,shift crsr up/down', 'cursor up', 'SHIFT CRSR ↓'],
	[146, 'rvof,off,rvs off,reverse off,rev off,roff,rvoff', 'reverse off', 'CTRL 0'],
	[
		147,
		'clr,clear,cls,sc,clr/home,clear screen,shift clr/home,shift home',
		'clear the screen',
		'SHIFT CLR/HOME'
	],
	[148, 'inst,insert,ins,shift inst/del', 'insert', 'SHIFT INST/DEL'],
	[149, 'brn,brown', 'brown', 'C= 2'],
	[150, 'lred,light red,lt red,pink', 'light red', 'C= 3'],
	[151, 'gry1,dark grey,dk grey,grey1,dgry', 'dark grey', 'C= 4'],
	[152, 'gry2,grey,medium grey,med grey,grey2,mgry', 'grey', 'C= 5'],
	[153, 'lgrn,light green,lt green', 'light green', 'C= 6'],
	[154, 'lblu,light blue,lt blue', 'light blue', 'C= 7'],
	[155, 'gry3,light grey,lt grey,grey3,lgry', 'light grey', 'C= 8'],
	[156, 'pur,purple,pu', 'purple', 'CTRL 5'],
	[
		157,
		'left,lft,cl,cursor left,crsr left,cur left,shift crsr left/right',
		'cursor left',
		'SHIFT CRSR →'
	],
	[158, 'yel,yellow,yl', 'yellow', 'CTRL 8'],
	[159, 'cyn,cyan,cy', 'cyan', 'CTRL 4']
];

export const CONTROL_CODES: readonly ControlCode[] = ROWS.map(([code, names, meaning, keys]) => ({
	code,
	names: names.split(','),
	meaning,
	keys
}));

/** Printable characters that listings also write by name. */
export const NAMED_CHARACTERS: Readonly<Record<string, number>> = {
	space: 32,
	spaces: 32,
	spc: 32,
	sp: 32,
	quote: 34,
	pound: 92,
	'arrow up': 94,
	'up arrow': 94,
	'arrow left': 95,
	'left arrow': 95,
	'back arrow': 95,
	'shift space': 160,
	'sh space': 160,
	pi: 255
};
