; LOAD and SAVE, on the serial bus.

; LOAD's entry: X/Y is where a relocated file goes.
        kernal_section
load_through_vector:
        sty MEMUSS+1
        stx MEMUSS
        jmp (ILOAD)

; LOAD: A is 0 to load or 1 to verify. With secondary address 0 the file goes to MEMUSS, and
; otherwise to its own address. Returns the end in X/Y.
        kernal_section
load_file:
        sta VERCKK
        jsr check_device_and_name
        bcs @done
        ldy #message_searching-messages
        jsr report_name
        ldx SA
        lda #DATA_CHANNEL
        sta SA
        jsr send_name
        bcs @done
        lda FA
        jsr talk
        lda SA
        jsr second_after_talk
        jsr serial_in
        sta EAL
        lda STATUS
        and #STATUS_READ_TIMEOUT
        bne @missing
        jsr serial_in
        sta EAL+1
        txa
        bne @report
        copy_word MEMUSS, EAL
@report:
        ldy #message_loading-messages
        lda VERCKK
        beq @print
        ldy #message_verifying-messages
@print: jsr report
        jmp load_bytes
@missing:
        lda #IO_FILE_NOT_FOUND
        jmp io_error
@done:  rts

; Stores or compares the talker's bytes from EAL on, then closes the file. Returns the end in X/Y.
        kernal_section
load_bytes:
        lda STATUS
        and #STATUS_END_OF_FILE|STATUS_READ_TIMEOUT
        bne @end
        jsr STOP
        beq transfer_stopped
        jsr serial_in
        ldy #0
        ldx VERCKK
        beq @store
        cmp (EAL),y
        beq @next
        lda #STATUS_MISMATCH
        jsr add_status
        bne @next
@store: sta (EAL),y
@next:  increment EAL
        jmp load_bytes
@end:   jsr untalk
        jsr send_close
        ldx EAL
        ldy EAL+1
        rts
transfer_stopped:
        jsr send_close
        lda #IO_STOPPED
        sec
        rts

; SAVE: from the address in the zero-page word A, up to but not including X/Y.
        kernal_section
save_through_vector:
        sty EAL+1
        stx EAL
        tax
        lda 1,x
        sta STAL+1
        lda 0,x
        sta STAL
        jmp (ISAVE)

; The usual ISAVE routine: sends the load address, and the bytes from STAL up to EAL.
        kernal_section
save_file:
        jsr check_device_and_name
        bcs @done
        lda #DATA_CHANNEL+1
        sta SA
        jsr send_name
        bcs @done
        ldy #message_saving-messages
        jsr report_name
        lda FA
        jsr listen
        lda SA
        jsr second_after_listen
        lda STAL
        sta SAL
        jsr serial_out
        lda STAL+1
        sta SAL+1
        jsr serial_out
@next:  compare_words SAL, EAL
        bcs @end
        ldy #0
        lda (SAL),y
        jsr serial_out
        increment SAL
        jsr STOP
        bne @next
        jsr unlisten
        jmp transfer_stopped
@end:   jsr unlisten
        jmp send_close
@done:  rts

; Fails with the carry set unless there is a serial device number and a name.
        kernal_section
check_device_and_name:
        lda #0
        sta STATUS
        ldx FA
        cpx #1
        jeq device_not_present
        lda #IO_ILLEGAL_DEVICE
        cpx #FIRST_SERIAL_DEVICE
        bcc @fail
        lda #IO_MISSING_FILE_NAME
        ldx FNLEN
        beq @fail
        clc
        rts
@fail:  jmp io_error

; In direct mode, prints the message at offset Y and the file's name.
        kernal_section
report_name:
        bit MSGFLG
        bpl @done
        jsr print_message
        ldy #0
@next:  lda (FNADR),y
        jsr CHROUT
        iny
        cpy FNLEN
        bne @next
@done:  rts
