; RUN, GOTO, GOSUB, RETURN, IF and ON.

; RUN: forgets the variables, and starts at the first line or the one that is named.
        basic_section
do_run:
        php
        lda #0
        jsr SETMSG
        plp
        jeq rewind_and_clear
        jsr clear_variables
        jmp start_at_line

; A GOSUB leaves on the stack its token, the line, TXTPTR and the way back to the statement loop.
        basic_section
do_gosub:
        lda #6
        jsr need_stack
        ldy #@end - @saved
@push:  ldx @saved-1,y
        lda 0,x
        pha
        dey
        bne @push
        lda #TOKEN_GOSUB
        pha
        bne start_at_line
@saved: .byte CURLIN, CURLIN + 1, TXTPTR, TXTPTR + 1
@end:
start_at_line:
        jsr CHRGOT
        jsr do_goto
        jmp next_statement

; GOTO: points TXTPTR before the line whose number follows, or before line LINNUM.
        basic_section
do_goto:
        jsr parse_line_number
go_to_linnum:
        jsr find_line_end
        compare_words CURLIN, LINNUM
        bcs @from_start
        tya
        ldx TXTPTR+1
        sec
        adc TXTPTR
        bcc @search
        inx
        bcs @search             ; a later line: look on from here
@from_start:
        lda TXTTAB
        ldx TXTTAB+1
@search:
        jsr find_line_from
        bcs @found
        fail UNDEFINED_STATEMENT
@found: load_ay LOWTR
        jmp go_to_line_at

; RETURN: drops the subroutine's open loops, and goes on after its GOSUB.
        basic_section
do_return:
        beq @unwind
        rts
@unwind:
        lda #$ff
        sta FORPNT+1            ; no variable lives there, so every open loop is passed
        jsr find_loop
        cmp #TOKEN_GOSUB
        beq @found
        fail RETURN_WITHOUT_GOSUB
@found: txs
        pla
        pull_word CURLIN
        pull_word TXTPTR
        jmp skip_statement

; IF: with a false condition, skips the whole rest of the line.
        basic_section
do_if:
        jsr evaluate
        jsr CHRGOT
        cmp #TOKEN_GOTO
        beq @test
        lda #TOKEN_THEN
        jsr expect
@test:  bit VALTYP
        bpl @number
        jsr use_string
        sta FACEXP
@number:
        lda FACEXP
        jeq skip_line
        jsr CHRGOT
        jcc do_goto
        jmp run_statement

; ON: counts along the line numbers, and runs the GOTO or GOSUB with the one that it reaches.
        basic_section
do_on:
        jsr evaluate_byte
        stx COUNT
        cmp #TOKEN_GOTO
        beq @choose
        cmp #TOKEN_GOSUB
        jne syntax_error
@choose:
        pha
@next:  dec COUNT
        beq @chosen
        jsr CHRGET
        jsr parse_line_number
        cmp #','
        beq @next
        pla
        rts
@chosen:
        pla
        jmp run_statement
