; Between floats and whole numbers. A "long" is 32 bits in FACHO, high byte first.

WHOLE_EXPONENT = $80 + 32       ; from here up, a float has no fraction

; Rounds down into a signed long.
        basic_section
floor_to_long:
        lda FACEXP
        beq clear_long
        lda #WHOLE_EXPONENT
        sec
        sbc FACEXP
        tay
        bit FACSGN
        bmi @negative
        ldx #FACHO
        jmp shift_right
@negative:
        jsr negate_fraction
        jsr @invert             ; shifting the complement brings in ones
        ldx #FACHO
        jsr shift_right
@invert:
        ldx #3
@byte:  lda FACHO,x
        eor #$ff
        sta FACHO,x
        dex
        bpl @byte
        rts

clear_long:
        lda #0
        sta FACHO
        sta FACHO+1
        sta FACHO+2
        sta FACHO+3
        rts

; INT. Leaves the result's lowest byte in CHARAC.
        basic_section
fn_int:
        lda FACEXP
        cmp #WHOLE_EXPONENT
        bcs @whole
        jsr floor_to_long
        lda FACHO+3
        sta CHARAC
        lda FACHO
        jmp fac_from_long
@whole: rts

; From -32768 to 32767, into the low half of the long; `fac_to_index` refuses a negative number.
        basic_section
fac_to_index:
        jsr sign_of_fac
        bmi integer_refused
fac_to_integer:
        lda FACEXP
        cmp #$80 + 16
        bcc @fits
        point_ay @lowest
        jsr compare_memory
        bne integer_refused
@fits:  jmp floor_to_long
@lowest:
        .byte $90, $80, $00, $00, $00
integer_refused:
        jmp illegal_quantity

; Each of these returns the high byte in A and the low byte in Y.
        basic_section
integer_in_ay:
        jsr fac_to_integer
        ldy FACHO+3
        lda FACHO+2
        rts

; The same for a number from 0 to 65535.
        basic_section
address_in_ay:
        jsr sign_of_fac
        bmi @refuse
        lda FACEXP
        cmp #$80 + 17
        bcs @refuse
        jsr floor_to_long
        ldy FACHO+3
        lda FACHO+2
        rts
@refuse:
        jmp illegal_quantity

; Puts a number from 0 to 65535 in LINNUM, and also returns it as `address_in_ay` does.
        basic_section
fac_to_address:
        jsr address_in_ay
        sty LINNUM
        sta LINNUM+1
        rts

; From a signed byte in A, an unsigned one in Y, or a signed word with A high and Y low.
        basic_section
fac_from_a:
        sta FACHO
        ldy #0
        sty FACHO+1
        ldx #$80 + 8
        bne fac_from_top_word
fac_from_y:
        lda #0
fac_from_signed:
        sta FACHO
        sty FACHO+1
        ldx #$80 + 16
fac_from_top_word:
        ldy #0
        sty FACHO+2
        sty FACHO+3
        sty VALTYP
        beq fac_from_bits

; From the long, which is negative if bit 7 of A is set.
fac_from_long:
        ldx #WHOLE_EXPONENT
fac_from_bits:
        stx FACEXP
        ldy #0
        sty FACOV
        sty FACSGN
        asl
        bcc @positive
        dec FACSGN
        jsr negate_fraction
@positive:
        jmp normalise

; From the word in FACHO, high byte first, with exponent X. It is negative if the carry is clear.
        basic_section
fac_from_word:
        lda #0
        sbc #0
        jmp fac_from_top_word

; Adds the signed byte in A to the accumulator.
        basic_section
add_byte:
        pha
        jsr arg_from_fac
        pla
        jsr fac_from_a
        jmp add
