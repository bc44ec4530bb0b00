; PRINT, PRINT# and CMD.

ZONE_WIDTH = 10
LINE_FEED  = 10

; PRINT#: a CMD whose file is then let go.
        basic_section
do_print_file:
        jsr do_cmd
        jmp end_channel

; CMD: selects a file for all output, and prints the rest of the statement to it.
        basic_section
do_cmd:
        jsr evaluate_byte
        beq @select
        jsr expect_comma
@select:
        stx CHANNL
        jsr CHKOUT
        jcs kernal_error
        jsr CHRGOT
        jmp do_print

; PRINT. It ends the line unless the last thing in it is a semicolon, a comma, TAB or SPC.
        basic_section
do_print:
        jeq print_return
@item:  cmp #';'
        beq @next
        cmp #','
        beq @comma
        cmp #TOKEN_TAB
        beq @tab
        cmp #TOKEN_SPC
        beq @spaces
        jsr evaluate
        bit VALTYP
        bmi @string
        jsr format_number
        jsr print_text
        jsr print_gap
@printed:
        jsr CHRGOT
        jmp do_print
@string:
        jsr print_string
        jmp @printed

@comma: sec
        jsr PLOT
        tya
        sec
@zone:  sbc #ZONE_WIDTH
        bcs @zone
        eor #$ff
        tax
        inx
        bne @move

@tab:   sec
        jsr PLOT
        sty TRMPOS
        jsr @argument
        txa
        sec
        sbc TRMPOS
        tax
        bcs @move
        bcc @next
@spaces:
        jsr @argument
@move:  txa
        beq @next
@gap:   jsr print_gap
        dex
        bne @gap
@next:  jsr CHRGET
        bne @item
        rts

@argument:
        jsr next_byte
        cmp #')'
        jne syntax_error
        rts

; Each of these keeps X and Y. On the screen a gap moves the cursor without rubbing anything out.
        basic_section
print_gap:
        lda CHANNL
        bne print_space
        lda #CURSOR_RIGHT
        bne print_character
print_space:
        lda #' '
        bne print_character

; Files numbered from 128 get a line feed too.
print_return:
        lda #RETURN
        bit CHANNL
        bpl print_character
        jsr print_character
        lda #LINE_FEED
print_character:
        jsr CHROUT
        jcs kernal_error
        rts

; Prints the text at A/Y, which ends with a zero.
        basic_section
print_text:
        store_ay INDEX1
        ldy #0
@next:  lda (INDEX1),y
        beq @done
        jsr print_character
        iny
        bne @next
@done:  rts

; Prints the current string, and uses it up.
        basic_section
print_string:
        jsr use_string
        tax
        beq @done
        ldy #0
@next:  lda (INDEX1),y
        jsr print_character
        iny
        dex
        bne @next
@done:  rts

; Prints the number whose high byte is A and low byte X. Keeps LOWTR.
        basic_section
print_unsigned:
        sta FACHO+2
        stx FACHO+3
        lda #0
        sta FACHO
        sta FACHO+1
        jsr fac_from_long
        jsr format_number
        point_ay FBUFFR + 1
        jmp print_text

; POS: the cursor's column.
        basic_section
fn_pos:
        jsr drop_argument
        sec
        jsr PLOT
        jmp fac_from_y
