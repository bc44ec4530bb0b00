; LIST.

LIST_INDEX = FORPNT

; LIST: all the lines, one, or a range. It ends at the prompt, even in a program.
        basic_section
do_list:
        beq @range
        bcc @range
        cmp #TOKEN_MINUS
        beq @range
        rts
@range: jsr CHRGOT
        jsr parse_line_number
        jsr find_line
        jsr CHRGOT
        beq @last
        lda #TOKEN_MINUS
        jsr expect
        jsr parse_line_number
        jne syntax_error
@last:  pla
        pla
        lda LINNUM
        ora LINNUM+1
        bne list_line
        dec LINNUM
        dec LINNUM+1

list_line:
        ldy #1
        lda (LOWTR),y
        beq list_done
        jsr check_stop_key
        jsr print_return
        ldy #2
        lda (LOWTR),y
        tax
        iny
        cpx LINNUM
        beq @high
        lda (LOWTR),y
        sbc LINNUM+1
        bcs list_done
        bcc @wanted
@high:  lda LINNUM+1
        cmp (LOWTR),y
        bcc list_done
@wanted:
        lda (LOWTR),y
        jsr print_unsigned
        lda #0
        sta GARBFL              ; bit 7 is set between quotes
        ldy #LINE_HEADER - 1
        lda #' '

; Prints A, and goes on after offset Y in the line.
list_plain_character:
        jsr print_character
        cmp #QUOTE
        bne list_on
        lda GARBFL
        eor #$ff
        sta GARBFL
list_on:
        iny
        beq list_done
        lda (LOWTR),y
        beq @line_ends
        jmp (IQPLOP)
@line_ends:
        tay
        lda (LOWTR),y
        tax
        iny
        lda (LOWTR),y
        stx LOWTR
        sta LOWTR+1
        jmp list_line
list_done:
        jmp ready

list_character:
        bit GARBFL
        bmi list_plain_character
        cmp #TOKEN_GO + 1
        bcs list_plain_character
        cmp #$80
        bcc list_plain_character
        and #$7f
        tax
        sty LIST_INDEX
        point_ay keywords
        store_ay INDEX1
        jsr print_list_entry
        ldy LIST_INDEX
        jmp list_on
