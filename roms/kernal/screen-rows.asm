; The screen's rows, and the logical lines that they make.
;
; A logical line is one row or two. Bit 7 of LDTB1 is set for a row that starts a line. The cursor
; is on row TBLX; PNT points at the start of its line, and PNTR counts from there.

COLUMNS = 40
ROWS = 25
LAST_COLUMN = 2 * COLUMNS - 1
STARTS_LINE = $80
SPACE = 32

; The low byte of each row's address. Programs use this table too.
        .org $ecf0
row_offsets:
        .byte <0, <40, <80, <120, <160, <200, <240, <280, <320, <360, <400, <440, <480
        .byte <520, <560, <600, <640, <680, <720, <760, <800, <840, <880, <920, <960

; SCREEN: returns the columns in X and the rows in Y.
        kernal_section
screen_size:
        ldy #ROWS
        ldx #COLUMNS
        rts

; Gives the VIC, the keyboard and the cursor their first settings, and clears the screen.
        kernal_section
init_editor:
        jsr init_vic
        point_ay $eb48
        store_ay KEYLOG
        lda #10
        sta XMAX
        sta DELAY
        lda #REPEAT_JIFFIES
        sta KOUNT
        lda #12
        sta BLNSW
        sta BLNCT
        lda #0
        sta BLNON
        sta MODE
        lda #14
; Makes A the text colour, and clears the screen.
clear_in_colour:
        sta COLOR
clear_screen:
        ldx #0
        txa
        ldy HIBASE
@link:  pha
        tya
        ora #STARTS_LINE
        sta LDTB1,x
        pla
        clc
        adc #COLUMNS
        bcc @same
        iny
@same:  inx
        cpx #ROWS
        bne @link
        lda #$ff
        sta LDTB1+ROWS
@clear: dex
        jsr clear_row
        txa
        bne @clear
home:
        ldx #0
        ldy #0
        jmp place_cursor

; PLOT: reads (carry set) or sets the cursor's row X and column Y. Programs also POKE the two and
; call $e510.
        .org $e50a
plot:
        bcs read_cursor
place_cursor:
        sty PNTR
        stx TBLX
        jsr locate_cursor
read_cursor:
        ldy PNTR
        ldx TBLX
        rts

; Sets PNT, USER and LNMX from TBLX. On a line's second row, adds 40 to PNTR.
        kernal_section
locate_cursor:
        ldx TBLX
        lda LDTB1,x
        bmi measure_line
        lda PNTR
        clc
        adc #COLUMNS
        sta PNTR
measure_line:
        jsr first_row
        lda #COLUMNS-1
        ldy LDTB1+1,x
        bmi @short
        lda #LAST_COLUMN
@short: sta LNMX

; Points PNT and USER at row X. Keeps X and Y.
point_at_row:
        lda LDTB1,x
        and #3
        ora HIBASE
        sta PNT+1
        lda row_offsets,x
        sta PNT
point_at_colours:
        lda PNT+1
        and #3
        ora #>COLOUR_RAM
        sta USER+1
        lda PNT
        sta USER
        rts

; Returns in X the row on which the cursor's line starts. Keeps Y.
        kernal_section
first_row:
        ldx TBLX
        beq @done
        lda LDTB1,x
        bmi @done
        dex
@done:  rts

; Fills row X with spaces in the current colour. Keeps X.
        kernal_section
clear_row:
        jsr point_at_row
        ldy #COLUMNS-1
@next:  jsr blank_cell
        dey
        bpl @next
        rts

; Blanks column Y of the line. Keeps X and Y.
        kernal_section
blank_cell:
        lda COLOR
        sta (USER),y
        lda #SPACE
        sta (PNT),y
        rts

; Copies row Y, with its colours and its link, over row X. Keeps X.
        kernal_section
copy_row:
        lda LDTB1,x
        asl
        pha
        lda LDTB1,y
        asl
        pla
        ror
        sta LDTB1,x
        lda row_offsets,y
        sta SAL
        sta EAL
        lda LDTB1,y
        and #3
        ora HIBASE
        sta SAL+1
        and #3
        ora #>COLOUR_RAM
        sta EAL+1
        jsr point_at_row
        ldy #COLUMNS-1
@next:  lda (EAL),y
        sta (USER),y
        lda (SAL),y
        sta (PNT),y
        dey
        bpl @next
        rts

; Marks row X as a line's first row, or as its second. Both keep X and Y.
        kernal_section
start_line_at:
        lda LDTB1,x
        ora #STARTS_LINE
        sta LDTB1,x
        rts

        kernal_section
continue_line_at:
        lda LDTB1,x
        and #$7f
        sta LDTB1,x
        rts

; For programs that scroll by themselves: the cursor stays on its row.
        kernal_section
scroll_under_cursor:
        inc TBLX
        jsr scroll_up
        bpl @done
        inc TBLX
@done:  rts

; Scrolls the top line away. The cursor's row moves up with the text. CTRL slows it down.
        kernal_section
scroll_up:
        push_word SAL
        push_word EAL
@again: ldx #0
@row:   txa
        tay
        iny
        jsr copy_row
        inx
        cpx #ROWS-1
        bne @row
        jsr start_line_at
        jsr clear_row
        dec LXSP
        dec TBLX
        bit LDTB1
        bpl @again
        lda SHFLAG
        and #CONTROL
        beq give_back_pointers
        ldx #0
        stx NDX
@wait:  jsr wait_a_millisecond
        dex
        bne @wait
give_back_pointers:
        pull_word EAL
        pull_word SAL
        ldx TBLX
        rts

; Pushes row X and those below it down, and clears row X.
        kernal_section
open_row:
        stx TLNIDX
        push_word SAL
        push_word EAL
        ldx #ROWS-1
@row:   cpx TLNIDX
        beq @clear
        txa
        tay
        dey
        jsr copy_row
        dex
        bpl @row
@clear: jsr start_line_at
        jsr clear_row
        jmp give_back_pointers

; Gives the cursor's one-row line a second row. If A is 0, `grow_line` takes over the row below as it is.
        kernal_section
open_second_row:
        lda #1
grow_line:
        ldx TBLX
        cpx #ROWS-1
        bcc @room
        jsr scroll_up
        jmp @link
@room:  tay
        beq @link
        inx
        jsr open_row
@link:  inx
        jsr continue_line_at
        inx
        jsr start_line_at
        jmp measure_line

; Moves to the next logical line, scrolling if there is none. PNTR stays as it is.
        kernal_section
next_line:
        ldx TBLX
@next:  inx
        cpx #ROWS
        bcc @exists
        lda #ROWS
        sta TBLX
        jsr scroll_up
@exists:
        lda LDTB1,x
        bpl @next
        stx TBLX
        jmp measure_line
