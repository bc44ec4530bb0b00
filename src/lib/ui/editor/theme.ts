import { EditorView } from '@codemirror/view';

const underline = (colour: string, style: string): Record<string, string> => ({
	backgroundImage: 'none',
	paddingBottom: '0',
	textDecoration: `underline ${style} var(${colour}) 1.5px`,
	textDecorationSkipInk: 'none',
	textUnderlineOffset: '0.25em'
});

/** The site's colours and type. At rest the editor looks like the plain listing that it replaces. */
export const theme = EditorView.theme({
	'&.cm-editor': { maxHeight: 'var(--listing-height)', containerType: 'inline-size' },
	'&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
	'.cm-scroller': { overflow: 'auto', font: '0.875rem/1.55 var(--font-code)' },
	'.cm-content': {
		minHeight: 'var(--shortest-listing, 0)',
		padding: '0.6rem 0',
		caretColor: 'var(--ink)'
	},
	'.cm-line': { padding: '0 0.75rem 0 calc(0.75rem + 2ch)', textIndent: '-2ch' },
	'.cm-placeholder': { color: 'var(--ink-soft)', textIndent: '0' },
	'.cm-dropCursor': { borderColor: 'var(--ink)' },
	'.cm-gutters': { border: '0', background: 'none', color: 'var(--ink-soft)' },
	'.cm-lineNumbers .cm-gutterElement': { padding: '0 0 0 0.5rem' },
	'.cm-glyph': {
		boxSizing: 'content-box',
		width: '0.75rem',
		height: '0.75rem',
		margin: '0 1px 0 2px',
		border: '1px solid',
		borderRadius: '2px',
		fill: 'currentColor',
		verticalAlign: '-2px'
	},
	// A beginner would take the glyph for something that is printed, so lessons keep it for the hover help.
	'.cm-line .cm-glyph': { display: 'var(--listing-glyphs, none)', opacity: '0.6' },
	// Shrunk if need be, since wrapping would break the picture up.
	'.cm-drawing': { fontSize: 'min(1em, (100cqw - 2.75rem) / 33.5)', lineHeight: '1.2' },
	// A comment that does not fit beside its instruction goes under it whole, and clear of the labels.
	'.cm-commented': { paddingLeft: 'calc(0.75rem + 10ch)', textIndent: '-10ch' },
	'.cm-commented .word-remark': {
		display: 'inline-block',
		paddingLeft: '2ch',
		textIndent: '-2ch',
		verticalAlign: 'top'
	},

	'.cm-running': { background: 'var(--accent-soft)', boxShadow: 'inset 4px 0 var(--accent)' },
	'.cm-failed, .cm-remark': { background: 'var(--bad-soft)', boxShadow: 'inset 4px 0 var(--bad)' },
	'.cm-remark': {
		padding: '0 0.75rem 0.25rem',
		color: 'var(--bad)',
		font: '550 0.8125rem/1.4 var(--font-ui)'
	},
	'.cm-flash': { background: 'var(--warn-soft)', boxShadow: 'inset 4px 0 var(--warn)' },
	'.cm-lintRange-error': underline('--bad', 'wavy'),
	'.cm-lintRange-warning': underline('--warn', 'wavy'),
	'.cm-lintRange-info': underline('--rule-strong', 'dotted'),
	'.cm-lintRange.cm-superseded': { textDecoration: 'line-through var(--ink-soft)' },

	'.cm-tooltip': {
		maxWidth: 'min(24rem, 100vw - 1rem)',
		overflow: 'hidden',
		border: '1px solid var(--rule-strong)',
		borderRadius: 'var(--radius-small)',
		background: 'var(--surface)',
		color: 'var(--ink)',
		font: '0.8125rem/1.4 var(--font-ui)',
		boxShadow: '0 4px 16px #0003'
	},
	'.cm-tip, .cm-diagnostic': { margin: '0', padding: '0.4rem 0.6rem' },
	'.cm-tip': { whiteSpace: 'pre-line' },
	'.cm-diagnostic-error': { borderLeft: '3px solid var(--bad)' },
	'.cm-diagnostic-warning': { borderLeft: '3px solid var(--warn)' },
	'.cm-diagnostic-info': { borderLeft: '3px solid var(--rule-strong)' },
	'.cm-diagnosticAction': { background: 'var(--accent)', color: 'var(--on-accent)' },
	'.cm-tooltip.cm-tooltip-autocomplete > ul': {
		minWidth: '10rem',
		maxHeight: '12rem',
		fontFamily: 'var(--font-code)'
	},
	'.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0.3rem 0.6rem' },
	'.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
		background: 'var(--accent-soft)',
		color: 'var(--accent)'
	},
	'.cm-tooltip-autocomplete .cm-glyph': { marginRight: '0.5rem' },
	'.cm-completionMatchedText': { textDecoration: 'none' },
	'.cm-completionDetail': { color: 'var(--ink-soft)', font: '0.75rem var(--font-ui)' }
});
