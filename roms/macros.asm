; Shorthand used by both ROMs.

; A fixed address that programs call, and the routine that does its work.
.macro entry address, routine
        .org address
        jmp routine
.endmacro

; ---- Branches that reach anywhere

.macro jeq target
        bne @over
        jmp target
@over:
.endmacro

.macro jne target
        beq @over
        jmp target
@over:
.endmacro

.macro jcc target
        bcs @over
        jmp target
@over:
.endmacro

.macro jcs target
        bcc @over
        jmp target
@over:
.endmacro

.macro jmi target
        bpl @over
        jmp target
@over:
.endmacro

; ---- Two-byte values

.macro point_ay address
        lda #<address
        ldy #>address
.endmacro

.macro load_ay word
        lda word
        ldy word+1
.endmacro

.macro store_ay word
        sta word
        sty word+1
.endmacro

.macro copy_word from, to
        lda from
        sta to
        lda from+1
        sta to+1
.endmacro

.macro push_word word
        lda word+1
        pha
        lda word
        pha
.endmacro

.macro pull_word word
        pla
        sta word
        pla
        sta word+1
.endmacro

.macro increment word
        inc word
        bne @done
        inc word+1
@done:
.endmacro

; Adds A to a word.
.macro add_to word
        clc
        adc word
        sta word
        bcc @done
        inc word+1
@done:
.endmacro

; Sets the carry if the first word is at least the second.
.macro compare_words first, second
        lda first
        cmp second
        lda first+1
        sbc second+1
.endmacro
