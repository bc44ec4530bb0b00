; From a float to decimal text.

DIGITS = 9
DIGITS_BEFORE_POINT = TEMPF2 + 2

; Writes the accumulator at FBUFFR, as PRINT shows it, and returns that address in A/Y. Keeps LOWTR.
        basic_section
format_number:
        ldx #' '
        jsr sign_of_fac
        bpl @sign
        ldx #'-'
@sign:  stx FBUFFR
        ldy #1
        sty FACSGN
        tax
        bne @not_zero
        lda #'0'
        jsr put_text
        jmp @end
@not_zero:
        jsr scale_to_digits
        lda TEN_POWER
        clc
        adc #DIGITS             ; how many digits come before the point
        tax
        inx
        cpx #DIGITS + 2
        bcs @scientific
        ldx #0
        beq @digits
@scientific:
        tax
        dex
        lda #1
@digits:
        stx TEN_POWER
        sta DIGITS_BEFORE_POINT
        ldy #1
        jsr write_digits
        lda TEN_POWER
        beq @end
        jsr write_exponent
@end:   lda #0
        jsr put_text
        point_ay FBUFFR
        rts

; Makes the accumulator a long of nine digits, to be multiplied by ten to the TEN_POWER.
        basic_section
scale_to_digits:
        lda #0
        sta TEN_POWER
        lda FACEXP
        cmp #$81
        bcs @down
        point_ay @billion
        jsr multiply_by_memory
        lda #-DIGITS & $ff
        sta TEN_POWER
@down:  point_ay @most
        jsr compare_memory
        beq @done
        bmi @up
        jsr divide_by_ten
        inc TEN_POWER
        jmp @down
@up:    point_ay @least
        jsr compare_memory
        cmp #1
        beq @round
        jsr times_ten
        dec TEN_POWER
        jmp @up
@round: jsr add_half
@done:  jmp floor_to_long
@billion:
        .byte $9e, $6e, $6b, $28, $00
@most:  .byte $9e, $6e, $6b, $27, $fd ; 999999999.25
@least: .byte $9b, $3e, $bc, $1f, $fd ; 99999999.9

; Writes the long's digits at FBUFFR+Y with a point among them, leaving off what is not needed.
        basic_section
write_digits:
        ldx #0
        lda DIGITS_BEFORE_POINT
        bpl @digit
        lda #'.'
        jsr put_text
        lda #'0'
        jsr put_text
@digit: lda DIGITS_BEFORE_POINT
        bne @take
        lda #'.'
        jsr put_text
@take:  cpx #4 * DIGITS
        beq @trim
        dec DIGITS_BEFORE_POINT
        jsr take_digit
        jsr put_text
        inx
        inx
        inx
        inx
        bne @digit
@trim:  dey
        lda FBUFFR,y
        cmp #'0'
        beq @trim
        cmp #'.'
        beq @done
        iny
@done:  rts

; Writes TEN_POWER at FBUFFR+Y as an E, a sign and two digits, and moves Y on.
        basic_section
write_exponent:
        lda #'E'
        jsr put_text
        lda #'+'
        ldx TEN_POWER
        bpl @sign
        lda #0
        sec
        sbc TEN_POWER
        tax
        lda #'-'
@sign:  jsr put_text
        txa
        ldx #'0'
@tens:  cmp #10
        bcc @write
        sbc #10
        inx
        bne @tens
@write: pha
        txa
        jsr put_text
        pla
        ora #'0'
put_text:
        sta FBUFFR,y
        iny
        rts

; Takes the place value at offset X from the long as often as it goes, and returns that as a digit.
; Keeps X and Y, as `add_place` does.
        basic_section
take_digit:
        lda #'0' - 1
        sta RESHO
@take:  inc RESHO
        sec
        lda FACHO+3
        sbc places,x
        sta FACHO+3
        lda FACHO+2
        sbc places+1,x
        sta FACHO+2
        lda FACHO+1
        sbc places+2,x
        sta FACHO+1
        lda FACHO
        sbc places+3,x
        sta FACHO
        bcs @take
add_place:
        clc
        lda FACHO+3
        adc places,x
        sta FACHO+3
        lda FACHO+2
        adc places+1,x
        sta FACHO+2
        lda FACHO+1
        adc places+2,x
        sta FACHO+1
        lda FACHO
        adc places+3,x
        sta FACHO
        lda RESHO
        rts

.macro place value
        .word value & $ffff, value >> 16
.endmacro

CLOCK_PLACES = 4 * DIGITS       ; the jiffies in each digit of TI$

; Longs, low byte first: the values of a number's digits, then of the clock's.
        basic_section
places:
        place 100000000
        place 10000000
        place 1000000
        place 100000
        place 10000
        place 1000
        place 100
        place 10
        place 1
        place 2160000
        place 216000
        place 36000
        place 3600
        place 600
        place 60
