; Characters in and out, through whichever devices are selected.

; GETIN: returns the next key in A, or 0. From another device it is CHRIN.
        kernal_section
get_character:
        lda DFLTN
        bne read_character
        lda NDX
        clc
        bne @key
        rts
@key:   sei
        jmp take_key

; CHRIN: returns a character in A. Keeps X and Y.
read_character:
        lda DFLTN
        beq @screen
        cmp #SCREEN_DEVICE
        bne @serial
        sta CRSW
        lda LNMX
        sta INDX
@screen:
        jmp read_from_screen
@serial:
        lda STATUS
        jeq serial_in
        lda #RETURN
        clc
        rts

; CHROUT: prints the character in A. Keeps A, X and Y.
        kernal_section
write_character:
        pha
        lda #SCREEN_DEVICE
        cmp DFLTO
        bne @serial
        pla
        jmp print_on_screen
@serial:
        pla
        jmp serial_out

; CHKIN: selects file X for input.
        kernal_section
select_input:
        jsr use_file
        bcs @done
        cmp #FIRST_SERIAL_DEVICE
        bcc @select
        jsr talk
        lda SA
        bpl @second
        jsr turn_around
        jmp @check
@second:
        jsr second_after_talk
@check: bit STATUS
        jmi device_not_present
@select:
        lda FA
        sta DFLTN
        clc
@done:  rts

; CHKOUT: selects file X for output.
        kernal_section
select_output:
        jsr use_file
        bcs @done
        tax
        bne @device
        lda #IO_NOT_OUTPUT_FILE
        jmp io_error
@device:
        cmp #FIRST_SERIAL_DEVICE
        bcc @select
        jsr listen
        lda SA
        bpl @second
        jsr release_attention
        jmp @check
@second:
        jsr second_after_listen
@check: bit STATUS
        jmi device_not_present
@select:
        lda FA
        sta DFLTO
        clc
@done:  rts

; CLALL and CLRCHN. Both keep Y.
        kernal_section
forget_files:
        lda #0
        sta LDTND
clear_channels:
        lda DFLTO
        cmp #FIRST_SERIAL_DEVICE
        bcc @input
        jsr unlisten
@input: lda DFLTN
        cmp #FIRST_SERIAL_DEVICE
        bcc @default
        jsr untalk
@default:
        ldx #SCREEN_DEVICE
        lda #KEYBOARD_DEVICE
        stx DFLTO
        sta DFLTN
        rts

; SETMSG and READST.
        kernal_section
set_messages:
        sta MSGFLG
read_status:
        lda #0

; Adds the bits in A to STATUS, and returns it.
add_status:
        ora STATUS
        sta STATUS
        rts

; SETTMO: stores A, for which only an IEEE interface has a use.
        kernal_section
set_timeout:
        sta TIMOUT
        rts

; Fails a call with error A: closes the channels and sets the carry.
        kernal_section
device_not_present:
        lda #IO_DEVICE_NOT_PRESENT
io_error:
        pha
        jsr CLRCHN
        bit MSGFLG
        bvc @quiet
        ldy #message_io_error-messages
        jsr print_message
        pla
        pha
        ora #'0'
        jsr CHROUT
@quiet: pla
        sec
        rts

; Prints the message at offset Y; `report` does so only in direct mode.
        kernal_section
report:
        bit MSGFLG
        bpl message_done
print_message:
        lda messages,y
        and #$7f
        jsr CHROUT
        iny
        lda messages-1,y
        bpl print_message
message_done:
        rts

; The last character of each has bit 7 set.
        kernal_section
messages:
message_io_error:
        .shift RETURN, "I/O ERROR #"
message_searching:
        .shift RETURN, "SEARCHING FOR "
message_loading:
        .shift RETURN, "LOADING"
message_verifying:
        .shift RETURN, "VERIFYING"
message_saving:
        .shift RETURN, "SAVING "
