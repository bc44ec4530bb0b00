; From the keyboard matrix to the keyboard buffer.

NO_KEY = 64
NO_CODE = $ff
SHIFT_COLUMNS = $bd     ; the columns of the two SHIFT keys
SHIFT = 1               ; the bits of SHFLAG, which are also these keys' codes in the tables
COMMODORE = 2
CONTROL = 4
FIRST_REPEAT_JIFFIES = 16
REPEAT_JIFFIES = 4

; SCNKEY: finds the key that is down, and buffers its character if it is new or repeats.
        kernal_section
scan_keyboard:
        ldy #NO_KEY
        sty SFDX
        ldy #0
        sty SHFLAG
        sty CIAPRA
        ldx CIAPRB
        inx
        jeq remember_key
        lda #$fe
@column:
        sta CIAPRA
        pha
@settle:
        lda CIAPRB
        cmp CIAPRB
        bne @settle
@row:   lsr
        bcs @next
        ldx plain_keys,y
        cpx #3
        beq @key
        cpx #CONTROL+1
        bcs @key
        pha
        txa
        ora SHFLAG
        sta SHFLAG
        pla
        bcc @next
@key:   sty SFDX
@next:  iny
        tax
        tya
        and #7
        beq @column_done
        txa
        jmp @row
@column_done:
        pla
        sec
        rol
        bcs @column
        jmp (KEYLOG)

; The usual KEYLOG routine. SHIFT with the Commodore key swaps the two character sets.
        kernal_section
choose_key_table:
        ldx SHFLAG
        cpx #SHIFT|COMMODORE
        bne @choose
        cpx LSTSHF
        beq @swapped
        bit MODE
        bmi @swapped
        lda #2
        eor VMCSB
        sta VMCSB
@swapped:
        jmp remember_key
@choose:
        bcc @table
        ldx #3
@table: lda @low,x
        ldy @high,x
        store_ay KEYTAB
        jmp decode_key
@low:   .byte <plain_keys, <shifted_keys, <commodore_keys, <control_keys
@high:  .byte >plain_keys, >shifted_keys, >commodore_keys, >control_keys

        entry $eae0, decode_key

; Buffers the character that KEYTAB gives for key SFDX, if the key is new or it is time to repeat it.
        kernal_section
decode_key:
        ldy SFDX
        lda (KEYTAB),y
        cpy LSTX
        beq @held
        ldx #FIRST_REPEAT_JIFFIES
        stx DELAY
        bne @buffer
@held:  jsr key_repeats
        bne remember_key
        ldx DELAY
        beq @count
        dec DELAY
        bne remember_key
@count: dec KOUNT
        bne remember_key
        ldx #REPEAT_JIFFIES
        stx KOUNT
        ldx NDX
        bne remember_key
@buffer:
        cmp #NO_CODE
        beq remember_key
        ldx NDX
        cpx XMAX
        bcs remember_key
        sta KEYD,x
        inc NDX
remember_key:
        lda SHFLAG
        sta LSTSHF
        lda SFDX
        sta LSTX
        lda #$7f
        sta CIAPRA
        rts

; Sets the zero flag if the character in A repeats when held. Keeps A.
        kernal_section
key_repeats:
        tay
        bit RPTFLG
        bmi @yes
        bvs @no
        and #$7f
        ldx #3
@next:  cmp @always,x
        beq @yes
        dex
        bpl @next
@no:    tya
        ldx #1
        rts
@yes:   tya
        ldx #0
        rts
@always:
        .byte CURSOR_DOWN, DELETE, CURSOR_RIGHT, " "

; Takes the oldest character from the buffer, which must not be empty. Allows interrupts again.
        kernal_section
take_key:
        ldy KEYD
        ldx #1
@move:  cpx NDX
        bcs @done
        lda KEYD,x
        sta KEYD-1,x
        inx
        bcc @move
@done:  dec NDX                 ; last, so that an empty buffer may be refilled at any moment
        cli
        clc
        tya
        rts

; The characters of the 64 keys, in the order of the matrix.
        .org $eb81
plain_keys:
        .byte 20, 13, 29, 136, 133, 134, 135, 17, "3WA4ZSE", SHIFT
        .byte "5RD6CFTX", "7YG8BHUV", "9IJ0MKON", "+PL-.:@,"
        .byte 92, "*;", 19, SHIFT, "=^/", "1_", CONTROL, "2 ", COMMODORE, "Q", 3, NO_CODE
shifted_keys:
        .byte 148, 141, 157, 140, 137, 138, 139, 145, "#", 215, 193, "$", 218, 211, 197, SHIFT
        .byte "%", 210, 196, "&", 195, 198, 212, 216, 39, 217, 199, "(", 194, 200, 213, 214
        .byte ")", 201, 202, "0", 205, 203, 207, 206, 219, 208, 204, 221, ">[", 186, "<"
        .byte 169, 192, "]", 147, SHIFT, "=", 222, "?", "!_", CONTROL, QUOTE, 160, COMMODORE, 209, 131, NO_CODE
commodore_keys:
        .byte 148, 141, 157, 140, 137, 138, 139, 145, 150, 179, 176, 151, 173, 174, 177, SHIFT
        .byte 152, 178, 172, 153, 188, 187, 163, 189, 154, 183, 165, 155, 191, 180, 184, 190
        .byte ")", 162, 181, "0", 167, 161, 185, 170, 166, 175, 182, 220, ">[", 164, "<"
        .byte 168, 223, "]", 147, SHIFT, "=", 222, "?", 129, "_", CONTROL, 149, 160, COMMODORE, 171, 131, NO_CODE

        .org $ec78
control_keys:
        .fill 8, NO_CODE
        .byte 28, 23, 1, 159, 26, 19, 5, NO_CODE, 156, 18, 4, 30, 3, 6, 20, 24
        .byte 31, 25, 7, 158, 2, 8, 21, 22, 18, 9, 10, 146, 13, 11, 15, 14
        .byte NO_CODE, 16, 12, NO_CODE, NO_CODE, 27, 0, NO_CODE, 28, NO_CODE, 29, NO_CODE, NO_CODE, 31, 30, NO_CODE
        .byte 144, 6, NO_CODE, 5, NO_CODE, NO_CODE, 17, NO_CODE, NO_CODE
