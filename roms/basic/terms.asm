; The terms of an expression: numbers, strings, variables, brackets, signs and function calls.

; Evaluates the term that follows TXTPTR.
        basic_section
term:
        jmp (IEVAL)

; The usual IEVAL routine. The term's first character tells what it is.
        basic_section
read_term:
        lda #0
        sta VALTYP
@again: jsr CHRGET
        jcc parse_number
        cmp #'A'
        bcc @symbol
        cmp #'Z' + 1
        jcc read_variable
        cmp #PI_CHARACTER
        beq @pi
        cmp #TOKEN_SGN
        jcs call_function
        cmp #TOKEN_MINUS
        beq @minus
        cmp #TOKEN_PLUS
        beq @again
        cmp #TOKEN_NOT
        beq @not
        cmp #TOKEN_FN
        jeq call_user_function
@symbol:
        cmp #'.'
        jeq parse_number
        cmp #QUOTE
        jne evaluate_in_brackets
        jsr quoted_string
        jmp CHRGOT

@pi:    point_ay @value
        jsr fac_from_memory
        jmp CHRGET
@value: .byte $82, $49, $0f, $da, $a1

@minus: lda #BINDS_SIGN
        jsr evaluate_above
        jsr need_number
        jmp negate

@not:   lda #BINDS_NOT
        jsr evaluate_above
        jsr need_number
        jsr integer_in_ay
        tax
        tya
        eor #$ff
        tay
        txa
        eor #$ff
        jmp fac_from_signed

; A variable that does not exist reads as nothing, and is not made.
        basic_section
read_variable:
        jsr parse_name
        cmp #'('
        bne @simple
        lda #0
        jsr find_element
        jmp @fetch
@simple:
        jsr search_variables
        bcs @fetch
        jsr which_reserved
        beq @reserved
        point_ay nothing
@fetch: bit VALTYP
        bmi @string
        bit INTFLG
        jmi @integer
        jmp fac_from_memory
@string:
        store_ay DESCRIPTOR
        rts
@integer:
        store_ay INDEX1
        ldy #0
        lda (INDEX1),y
        tax
        iny
        lda (INDEX1),y
        tay
        txa
        jmp fac_from_signed
@reserved:
        dex
        jmi read_clock_text
        jeq read_clock
        jsr READST
        jmp fac_from_a

; An empty string, or a zero of either kind.
        basic_section
nothing:
        .byte 0, 0, 0, 0, 0

; Sets the zero flag if VARNAM is TI$, TI or ST, with X as 0, 1 or 2.
        basic_section
which_reserved:
        ldx #2
@try:   lda VARNAM
        cmp @first,x
        bne @next
        lda VARNAM+1
        cmp @second,x
        beq @done
@next:  dex
        bpl @try
@done:  rts
@first: .text "TTS"
@second:
        .byte 'I' + $80, 'I', 'T'
