; OPEN, CLOSE, LOAD, SAVE and VERIFY.

TAPE_DEVICE = 1
NO_SECONDARY_ADDRESS = $ff

; Fails with the error that the KERNAL returned in A.
        basic_section
kernal_error:
        tax
        bne @fail
        ldx #BREAK
@fail:  jmp error

; Goes back to the keyboard and the screen.
        basic_section
end_channel:
        jsr CLRCHN
        lda #0
        sta CHANNL
        rts

; OPEN.
        basic_section
do_open:
        jsr read_open_arguments
        jsr OPEN
        jcs kernal_error
        rts

; CLOSE.
        basic_section
do_close:
        jsr read_open_arguments
        lda LA
        jsr CLOSE
        jcs kernal_error
        rts

; Reads: file [, device [, secondary address [, name]]]
        basic_section
read_open_arguments:
        lda #0
        jsr SETNAM
        jsr evaluate_byte
        stx LA
        lda #TAPE_DEVICE
        sta FA
        lda #0
        sta SA
        jsr CHRGOT
        beq arguments_read
        jsr comma_and_byte
        stx FA
        cpx #SCREEN_DEVICE
        bcc @secondary
        dec SA
@secondary:
        jsr CHRGOT
        beq arguments_read
        jsr comma_and_byte
        stx SA
        beq arguments_read
        jsr expect_comma
read_file_name:
        jsr evaluate
        jsr use_string
        jmp SETNAM

; Reads: [name [, device [, secondary address]]]
read_transfer_arguments:
        lda #0
        jsr SETNAM
        ldx #TAPE_DEVICE
        ldy #0
        jsr SETLFS
        jsr CHRGOT
        beq arguments_read
        jsr read_file_name
        jsr CHRGOT
        beq arguments_read
        jsr comma_and_byte
        stx FA
        beq arguments_read
        jsr comma_and_byte
        stx SA
arguments_read:
        rts

; SAVE: writes the program, from TXTTAB up to VARTAB.
        basic_section
do_save:
        jsr read_transfer_arguments
        lda #TXTTAB
        ldx VARTAB
        ldy VARTAB+1
        jsr SAVE
        jcs kernal_error
        rts

; VERIFY. It says OK only in direct mode.
        basic_section
do_verify:
        lda #1
        jsr transfer_program
        and #STATUS_MISMATCH
        beq @same
        fail VERIFY_FAILED
@same:  lda TXTPTR+1
        cmp #>BUF
        bne @done
        point_ay @ok
        jmp print_text
@done:  rts
@ok:    .text RETURN, "OK", RETURN, 0

; A program that loads another keeps its variables, and the new one starts at once.
        basic_section
do_load:
        lda #0
        jsr transfer_program
        and #$ff - STATUS_END_OF_FILE
        beq @loaded
        fail LOAD_FAILED
@loaded:
        lda TXTPTR+1
        cmp #>BUF
        bne @chain
        stx VARTAB
        sty VARTAB+1
        point_ay ready_text
        jsr print_text
        jmp program_changed
@chain: jsr rewind_text
        jsr link_lines
        jmp restart_data_and_stack

; Loads (A is 0) or verifies. Returns the status in A and the end in X/Y.
        basic_section
transfer_program:
        sta VERCK
        jsr read_transfer_arguments
        lda VERCK
        ldx TXTTAB
        ldy TXTTAB+1
        jsr LOAD
        jcs kernal_error
        jmp READST
