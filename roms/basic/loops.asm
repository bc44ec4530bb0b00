; FOR and NEXT. An open loop is 18 bytes on the stack; these are their places, from the stack pointer.

LOOP_TOKEN    = STACK + 1
LOOP_VARIABLE = STACK + 2
LOOP_STEP     = STACK + 4
LOOP_SIGN     = STACK + 9       ; the step's: 1, 0 or $ff
LOOP_LIMIT    = STACK + 10
LOOP_LINE     = STACK + 15
LOOP_TEXT     = STACK + 17
LOOP_SIZE     = 18

; Looks through the open loops of the current subroutine for the one that counts with FORPNT, or for
; any if its high byte is zero. Sets the zero flag if there is one, with X as its stack pointer.
; Otherwise X and A are the stack pointer and the token of what lies under the loops.
        basic_section
find_loop:
        tsx
        txa
        clc
        adc #4                  ; past two return addresses
@loop:  tax
        lda LOOP_TOKEN,x
        cmp #TOKEN_FOR
        bne @done
        lda FORPNT+1
        beq @done
        cmp LOOP_VARIABLE+1,x
        bne @other
        lda FORPNT
        cmp LOOP_VARIABLE,x
        beq @done
@other: txa
        clc
        adc #LOOP_SIZE
        bcc @loop
@done:  rts

; FOR: sets the variable, and opens a loop on the stack. The body runs at least once.
        basic_section
do_for:
        jsr parse_name
        bit INTFLG
        jmi syntax_error
        jsr find_simple_variable
        jsr assign_expression
        jsr find_loop
        bne @fresh
        txa
        clc
        adc #LOOP_SIZE - 2
        tax
        txs                     ; the same loop again: close it and those inside it
@fresh: pla
        pla
        lda #LOOP_SIZE
        jsr need_stack
        lda #TOKEN_TO
        jsr expect
        jsr need_number
        tsx
        txa
        sec
        sbc #LOOP_SIZE
        tax
        txs
        lda #TOKEN_FOR
        sta LOOP_TOKEN,x
        lda FORPNT
        sta LOOP_VARIABLE,x
        lda FORPNT+1
        sta LOOP_VARIABLE+1,x
        jsr evaluate_number
        lda #<LOOP_LIMIT
        jsr @store
        point_ay one
        jsr fac_from_memory
        jsr CHRGOT
        cmp #TOKEN_STEP
        bne @step
        jsr CHRGET
        jsr evaluate_number
@step:  lda #<LOOP_STEP
        jsr @store
        jsr sign_of_fac
        tsx
        sta LOOP_SIGN,x
        lda CURLIN
        sta LOOP_LINE,x
        lda CURLIN+1
        sta LOOP_LINE+1,x
        lda TXTPTR+1
        sta LOOP_TEXT,x
        lda TXTPTR
        sta LOOP_TEXT+1,x
        jmp next_statement
@store: tsx
        stx INDEX1
        clc
        adc INDEX1
        adc #2
        tax
        ldy #>STACK
        jmp fac_to_memory

; NEXT: adds the step, and goes round again unless the variable has passed the limit.
        basic_section
do_next:
        bne @named
        ldy #0
        beq @find
@named: jsr find_variable
@find:  store_ay FORPNT
        jsr find_loop
        beq @found
        fail NEXT_WITHOUT_FOR
@found: txs
        lda LOOP_VARIABLE,x
        sta FORPNT
        lda LOOP_VARIABLE+1,x
        sta FORPNT+1
        txa
        clc
        adc #<LOOP_STEP
        ldy #>STACK
        jsr fac_from_memory
        load_ay FORPNT
        jsr add_memory
        jsr assign_float
        tsx
        txa
        clc
        adc #<LOOP_LIMIT
        ldy #>STACK
        jsr compare_memory
        tsx
        cmp LOOP_SIGN,x
        beq @finished
        lda LOOP_LINE,x
        sta CURLIN
        lda LOOP_LINE+1,x
        sta CURLIN+1
        lda LOOP_TEXT,x
        sta TXTPTR+1
        lda LOOP_TEXT+1,x
        sta TXTPTR
@go_on: jmp next_statement
@finished:
        txa
        clc
        adc #LOOP_SIZE
        tax
        txs
        jsr CHRGOT
        cmp #','
        bne @go_on
        jsr CHRGET
        jsr @named              ; does not return
