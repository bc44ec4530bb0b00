; The clock that TI and TI$ stand for. It counts jiffies, sixty to a second.

CLOCK_DIGITS = 6
CLOCK_DIGIT  = FBUFPT

; Sets the clock from a string of the form HHMMSS.
        basic_section
set_clock:
        jsr use_string
        cmp #CLOCK_DIGITS
        bne @bad
        stx INDEX2
        sty INDEX2+1
        jsr clear_long
        ldy #0
@digit: lda (INDEX2),y
        eor #'0'
        cmp #10
        bcs @bad
        sta CHARAC
@add:   dec CHARAC
        bmi @next
        ldx clock_places,y
        jsr add_place
        jmp @add
@next:  iny
        cpy #CLOCK_DIGITS
        bne @digit
        lda FACHO+3
        ldx FACHO+2
        ldy FACHO+1
        jmp SETTIM
@bad:   jmp illegal_quantity

; TI: the clock as a number, in the accumulator.
        basic_section
read_clock:
        jsr clock_to_long
        lda #0
        jmp fac_from_long

; TI$: the clock as a string of the form HHMMSS.
        basic_section
read_clock_text:
        jsr clock_to_long
        ldy #0
@digit: ldx clock_places,y
        jsr take_digit
        sta FBUFFR,y
        iny
        cpy #CLOCK_DIGITS
        bne @digit
        lda #0
        sta FBUFFR,y
        jmp string_from_number_text

; Reads the clock into the long in FACHO.
        basic_section
clock_to_long:
        jsr RDTIM
        sta FACHO+3
        stx FACHO+2
        sty FACHO+1
        lda #0
        sta FACHO
        rts

; For each digit of TI$, its offset in `places`.
        basic_section
clock_places:
        .byte CLOCK_PLACES, CLOCK_PLACES + 4, CLOCK_PLACES + 8
        .byte CLOCK_PLACES + 12, CLOCK_PLACES + 16, CLOCK_PLACES + 20
