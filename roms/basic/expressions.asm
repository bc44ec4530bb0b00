; Expressions, by precedence climbing. A number ends up in the accumulator. For a string VALTYP is
; $ff, and DESCRIPTOR points at its length and address.

; How tightly each operator binds.
BINDS_OR         = 1
BINDS_AND        = 2
BINDS_NOT        = 3
BINDS_COMPARISON = 4
BINDS_SUM        = 5
BINDS_PRODUCT    = 6
BINDS_SIGN       = 7
BINDS_POWER      = 8

OPERATORS        = TOKEN_SGN - TOKEN_PLUS
FIRST_COMPARISON = TOKEN_GREATER - TOKEN_PLUS

; Both keep X. `pull_arg` leaves the sign in A.
.macro push_fac
        ldy #FACSGN - FACEXP
@push:  lda FACEXP,y
        pha
        dey
        bpl @push
.endmacro

.macro pull_arg
        ldy #0
@pull:  pla
        sta ARGEXP,y
        iny
        cpy #ARGSGN + 1 - ARGEXP
        bne @pull
.endmacro

; As `evaluate`, but fails if the value is a string.
        basic_section
evaluate_number:
        jsr evaluate
need_number:
        bit VALTYP
        jmi type_mismatch
        rts

; As `evaluate`, for an expression between brackets.
        basic_section
evaluate_in_brackets:
        jsr expect_open
        jsr evaluate
        jmp expect_close

; Evaluates the expression that starts at TXTPTR, and leaves TXTPTR after it.
        basic_section
evaluate:
        jsr step_back
        lda #0

; Evaluates what follows TXTPTR, as far as the operators bind more tightly than A.
evaluate_above:
        pha
        lda #2
        jsr need_stack
        jsr term
@operator:
        jsr CHRGOT
        sec
        sbc #TOKEN_PLUS
        cmp #OPERATORS
        bcs @done
        tax
        pla
        pha
        cmp @binding,x
        bcs @done
        cpx #FIRST_COMPARISON
        bcs @comparison
        bit VALTYP
        bmi @string
        txa
        pha
        jsr round_fac
        push_fac
        lda @binding,x
        jsr evaluate_above
        jsr need_number
        pull_arg
        pla
        asl
        tax
        lda @routines,x
        sta JMPER+1
        lda @routines+1,x
        sta JMPER+2
        jsr JMPER
        jmp @operator
@comparison:
        jsr evaluate_comparison
        jmp @operator
@string:
        txa
        jne type_mismatch
        jsr concatenate
        jmp @operator
@done:  pla
        rts

@binding:
        .byte BINDS_SUM, BINDS_SUM, BINDS_PRODUCT, BINDS_PRODUCT, BINDS_POWER, BINDS_AND, BINDS_OR
        .byte BINDS_COMPARISON, BINDS_COMPARISON, BINDS_COMPARISON
@routines:
        .word add, subtract, multiply, divide, power, bitwise_and, bitwise_or

; Reads the signs of a comparison, X being the first as an operator, and then its right-hand side.
        basic_section
evaluate_comparison:
        lda #0
        sta OPMASK
@sign:  lda @outcomes - FIRST_COMPARISON,x
        bit OPMASK
        jne syntax_error
        ora OPMASK
        sta OPMASK
        jsr CHRGET
        sec
        sbc #TOKEN_PLUS
        tax
        cmp #FIRST_COMPARISON
        bcc @right
        cmp #OPERATORS
        bcc @sign
@right: jsr step_back
        lda OPMASK
        pha
        bit VALTYP
        bmi @strings
        jsr round_fac
        push_fac
        lda #BINDS_COMPARISON
        jsr evaluate_above
        jsr need_number
        pull_arg
        ora #$7f
        and ARGHO
        sta ARGHO               ; packed, as in memory
        point_ay ARGEXP
        jsr compare_memory
        jmp @judge
@strings:
        push_word DESCRIPTOR
        lda #BINDS_COMPARISON
        jsr evaluate_above
        pull_word DSCPNT
        jsr compare_strings
@judge: tax
        inx
        pla
        and @outcomes,x
        beq @result
        lda #$ff
@result:
        jmp fac_from_a
@outcomes:
        .byte 1, 2, 4           ; left is greater, equal, less

BITWISE_RIGHT = CHARAC          ; (2)

; FAC = ARG AND FAC.
        basic_section
bitwise_and:
        jsr both_to_integers
        and BITWISE_RIGHT+1
        tax
        tya
        and BITWISE_RIGHT
        tay
        txa
        jmp fac_from_signed

; FAC = ARG OR FAC.
        basic_section
bitwise_or:
        jsr both_to_integers
        ora BITWISE_RIGHT+1
        tax
        tya
        ora BITWISE_RIGHT
        tay
        txa
        jmp fac_from_signed

; Puts FAC as an integer in BITWISE_RIGHT, and returns ARG as one, with A high and Y low.
        basic_section
both_to_integers:
        jsr integer_in_ay
        sty BITWISE_RIGHT
        sta BITWISE_RIGHT+1
        jsr fac_from_arg
        jmp integer_in_ay

; Evaluates a number from 0 to 255 into X, and returns as CHRGOT does.
        basic_section
comma_and_byte:
        jsr expect_comma
        jmp evaluate_byte
next_byte:
        jsr CHRGET
evaluate_byte:
        jsr evaluate_number
fac_to_byte:
        jsr fac_to_index
        lda FACHO+2
        jne illegal_quantity
        ldx FACHO+3
        jmp CHRGOT

; Evaluates an address into LINNUM and then a byte into X.
        basic_section
evaluate_address_and_byte:
        jsr evaluate_number
        jsr fac_to_address
        jmp comma_and_byte
