; Running statements. A statement's routine starts with the result of CHRGET after its token, and
; returns with TXTPTR at the colon or zero that ends it.

; The interpreter's loop: looks at RUN/STOP, steps over a colon or a line's header, and runs what
; follows.
        basic_section
next_statement:
        jsr check_stop_key
        lda TXTPTR+1
        cmp #>BUF
        beq @separator
        sta OLDTXT+1
        lda TXTPTR
        sta OLDTXT
@separator:
        ldy #0
        lda (TXTPTR),y
        beq @line
        cmp #':'
        jne syntax_error
        jmp (IGONE)
@line:  ldy #2
        lda (TXTPTR),y
        jeq end_of_program
        iny
        lda (TXTPTR),y
        sta CURLIN
        iny
        lda (TXTPTR),y
        sta CURLIN+1
        tya
        add_to TXTPTR
        jmp (IGONE)

; Runs the statement whose first character CHRGET has just returned.
        basic_section
run_statement:
        beq @empty
        cmp #$80
        jcc do_let
        cmp #TOKEN_TAB
        bcs @go
        asl
        tay
        lda @routines+1,y
        sta JMPER+2
        lda @routines,y
        sta JMPER+1
        jsr CHRGET
        jmp JMPER
@go:    cmp #TOKEN_GO
        jne syntax_error
        jsr CHRGET
        lda #TOKEN_TO
        jsr expect
        jmp do_goto
@empty: rts
@routines:
        .word do_end, do_for, do_next, skip_statement, do_input_file, do_input, do_dim, do_read
        .word do_let, do_goto, do_run, do_if, do_restore, do_gosub, do_return, skip_line
        .word do_stop, do_on, do_wait, do_load, do_save, do_verify, do_def, do_poke
        .word do_print_file, do_print, do_cont, do_list, do_clr, do_cmd, do_sys, do_open
        .word do_close, do_get, do_new

; Each of these steps over a character that must come next, and returns as CHRGET does.
        basic_section
expect_open:
        lda #'('
        bne expect
expect_close:
        lda #')'
        bne expect
expect_equals:
        lda #TOKEN_EQUAL
        bne expect
expect_comma:
        lda #','
expect:
        ldy #0
        cmp (TXTPTR),y
        jne syntax_error
        jmp CHRGET

; Move TXTPTR to the end of the statement, or of the line.
        basic_section
skip_statement:
        ldy #0
@scan:  lda (TXTPTR),y
        beq skip_y
        cmp #':'
        beq skip_y
        iny
        cmp #QUOTE
        bne @scan
@quoted:
        lda (TXTPTR),y
        beq skip_y
        iny
        cmp #QUOTE
        bne @quoted
        beq @scan
skip_line:
        jsr find_line_end
skip_y:
        tya
        add_to TXTPTR
        rts

; Returns in Y how far the end of the line is from TXTPTR.
find_line_end:
        ldy #$ff
@scan:  iny
        lda (TXTPTR),y
        bne @scan
        rts

STACK_RESERVE = 62      ; for interrupts, and for a number's text

; Fails unless the stack has A bytes free beyond the reserve.
        basic_section
need_stack:
        clc
        adc #STACK_RESERVE
        sta INDEX1
        tsx
        cpx INDEX1
        jcc out_of_memory
        rts
