; Calling functions, and DEF FN.

TAKES_NUMBER   = 0
TAKES_ANYTHING = 1              ; or checks for itself

.macro function routine, takes
        .word routine
        .byte takes
.endmacro

; Calls the function whose token is in A.
        basic_section
call_function:
        cmp #TOKEN_GO
        jcs syntax_error
        cmp #TOKEN_LEFT
        bcs @slice
        sbc #TOKEN_SGN - 1
        sta INDEX1
        asl
        adc INDEX1
        pha
        jsr CHRGET
        jsr evaluate_in_brackets
        pla
        tax
        lda @table+2,x
        bne @call
        jsr need_number
@call:  lda @table,x
        sta JMPER+1
        lda @table+1,x
        sta JMPER+2
        jmp JMPER
@slice: jmp call_slice
@table: function fn_sgn, TAKES_NUMBER
        function fn_int, TAKES_NUMBER
        function fn_abs, TAKES_NUMBER
        function fn_usr, TAKES_ANYTHING
        function fn_fre, TAKES_ANYTHING
        function fn_pos, TAKES_ANYTHING
        function fn_sqr, TAKES_NUMBER
        function fn_rnd, TAKES_NUMBER
        function fn_log, TAKES_NUMBER
        function fn_exp, TAKES_NUMBER
        function fn_cos, TAKES_NUMBER
        function fn_sin, TAKES_NUMBER
        function fn_tan, TAKES_NUMBER
        function fn_atn, TAKES_NUMBER
        function fn_peek, TAKES_NUMBER
        function fn_len, TAKES_ANYTHING
        function fn_str, TAKES_NUMBER
        function fn_val, TAKES_ANYTHING
        function fn_asc, TAKES_ANYTHING
        function fn_chr, TAKES_NUMBER

; A function's variable holds the address of its expression and then that of its parameter.
        basic_section
find_function:
        lda #TOKEN_FN
        jsr expect
        jsr parse_float_name
        lda VARNAM
        ora #$80
        sta VARNAM
        jmp find_simple_variable

; As `parse_name`, but fails for a string or an integer.
        basic_section
parse_float_name:
        jsr parse_name
        bit INTFLG
        jmi syntax_error
        jmp need_number

; DEF FN: notes where the expression stands, without evaluating it.
        basic_section
do_def:
        jsr find_function
        store_ay DEFPNT
        jsr forbid_direct_mode
        jsr expect_open
        jsr parse_float_name
        jsr find_simple_variable
        jsr expect_close
        jsr expect_equals
        ldy #4
        sta (DEFPNT),y
        dey
        lda VARPNT+1
        sta (DEFPNT),y
        dey
        lda VARPNT
        sta (DEFPNT),y
        dey
        lda TXTPTR+1
        sta (DEFPNT),y
        dey
        lda TXTPTR
        sta (DEFPNT),y
        jmp skip_statement

; FN: lends the parameter's variable the argument, evaluates the expression, and puts the old value
; back.
        basic_section
call_user_function:
        jsr find_function
        push_word VARPNT
        jsr evaluate_in_brackets
        jsr need_number
        pull_word DEFPNT
        ldy #3
        lda (DEFPNT),y
        bne @defined
        fail UNDEFINED_FUNCTION
@defined:
        sta VARPNT+1
        dey
        lda (DEFPNT),y
        sta VARPNT
        ldy #4
@save:  lda (VARPNT),y
        pha
        dey
        bpl @save
        push_word VARPNT
        push_word TXTPTR
        ldx VARPNT
        ldy VARPNT+1
        jsr fac_to_memory
        ldy #0
        lda (DEFPNT),y
        sta TXTPTR
        iny
        lda (DEFPNT),y
        sta TXTPTR+1
        jsr evaluate_number
        jsr CHRGOT
        jne syntax_error
        pull_word TXTPTR
        pull_word INDEX1
        ldy #0
@restore:
        pla
        sta (INDEX1),y
        iny
        cpy #5
        bne @restore
        rts
