; PEEK, POKE, WAIT, SYS and USR.

; The machine knows a POKE by this very store, through LINNUM: nothing else may use it.
        basic_section
do_poke:
        jsr evaluate_address_and_byte
        txa
        ldy #0
        sta (LINNUM),y
        rts

; Keeps LINNUM, which may hold the address for a POKE.
        basic_section
fn_peek:
        jsr address_in_ay
        sty INDEX1
        sta INDEX1+1
        ldy #0
        lda (INDEX1),y
        tay
        jmp fac_from_y

WAIT_MASK   = FORPNT
WAIT_INVERT = FORPNT + 1

; WAIT: loops until the byte, with some bits inverted, shares a bit with the mask.
        basic_section
do_wait:
        jsr evaluate_address_and_byte
        stx WAIT_MASK
        ldx #0
        jsr CHRGOT
        beq @start
        jsr comma_and_byte
@start: stx WAIT_INVERT
        ldy #0
@wait:  lda (LINNUM),y
        eor WAIT_INVERT
        and WAIT_MASK
        beq @wait
        rts

; SYS: calls an address with the registers from SAREG on, and stores them there afterwards.
        basic_section
do_sys:
        jsr evaluate_number
        jsr fac_to_address
        jsr @call
        php
        sta SAREG
        stx SXREG
        sty SYREG
        pla
        sta SPREG
        rts
@call:  lda SPREG
        pha
        ldy SYREG
        ldx SXREG
        lda SAREG
        plp
        jmp (LINNUM)

; USR: calls the address at USRADD, which takes its argument and leaves its result in the accumulator.
        basic_section
fn_usr:
        jsr USRPOK
        jmp need_number
