;; PCG32 XSH-RR 64/32 in native 64-bit arithmetic.
;; The names in braces are those of pcg32_kernel_layout.ts, and
;; "deno task generate" puts in their numbers.
(module
  (memory (export "memory") 1)

  ;; Writes a block of words, and if asked the double that each two make.
  (func (export "run") (param $wantsUnits i32)
    (local $at i32)
    (local $even i64) (local $odd i64)
    (local $multiplier i64) (local $increment i64)
    (local $coarse v128) (local $fine v128)

    ;; Two states, a step apart, each take two steps at a time, so that neither
    ;; waits for the other's multiplication.
    (local.set $multiplier (i64.const 6364136223846793005))
    (local.set $even (i64.load (i32.const {STATE_AT})))
    (local.set $increment (i64.load (i32.const {INCREMENT_AT})))
    (local.set $odd
      (i64.add
        (i64.mul (local.get $even) (local.get $multiplier))
        (local.get $increment)))
    (local.set $increment
      (i64.add
        (i64.mul (local.get $increment) (local.get $multiplier))
        (local.get $increment)))
    (local.set $multiplier
      (i64.mul (local.get $multiplier) (local.get $multiplier)))

    (loop $words
      (i32.store offset={WORDS_AT} (local.get $at)
        (i32.rotr
          (i32.wrap_i64
            (i64.shr_u
              (i64.xor
                (i64.shr_u (local.get $even) (i64.const 18))
                (local.get $even))
              (i64.const 27)))
          (i32.wrap_i64 (i64.shr_u (local.get $even) (i64.const 59)))))
      (local.set $even
        (i64.add
          (i64.mul (local.get $even) (local.get $multiplier))
          (local.get $increment)))
      (i32.store offset={WORDS_AT + WORD_BYTES} (local.get $at)
        (i32.rotr
          (i32.wrap_i64
            (i64.shr_u
              (i64.xor
                (i64.shr_u (local.get $odd) (i64.const 18))
                (local.get $odd))
              (i64.const 27)))
          (i32.wrap_i64 (i64.shr_u (local.get $odd) (i64.const 59)))))
      (local.set $odd
        (i64.add
          (i64.mul (local.get $odd) (local.get $multiplier))
          (local.get $increment)))
      (br_if $words
        (i32.lt_u
          (local.tee $at (i32.add (local.get $at) (i32.const {2 * WORD_BYTES})))
          (i32.const {BLOCK_WORDS * WORD_BYTES}))))
    (i64.store (i32.const {STATE_AT}) (local.get $even))

    (br_if 0 (i32.eqz (local.get $wantsUnits)))

    ;; A double is the top 27 bits of one word over 2^27, plus the top 26 of the
    ;; next over 2^53. Those are the last places of 2^25 and of 1/2, so writing
    ;; the bits into these numbers and subtracting them again converts exactly.
    ;; A load from one word earlier has each pair's first word in the top half.
    (local.set $coarse (f64x2.splat (f64.const 0x1p25)))
    (local.set $fine (f64x2.splat (f64.const 0.5)))
    (local.set $at (i32.const 0))
    (loop $units
      (v128.store offset={UNITS_AT} (local.get $at)
        (f64x2.add
          (f64x2.sub
            (v128.or
              (i64x2.shr_u (v128.load offset={WORDS_AT - WORD_BYTES} (local.get $at)) (i32.const 37))
              (local.get $coarse))
            (local.get $coarse))
          (f64x2.sub
            (v128.or
              (i64x2.shr_u (v128.load offset={WORDS_AT} (local.get $at)) (i32.const 38))
              (local.get $fine))
            (local.get $fine))))
      (br_if $units
        (i32.lt_u
          (local.tee $at (i32.add (local.get $at) (i32.const {4 * WORD_BYTES})))
          (i32.const {BLOCK_WORDS * WORD_BYTES}))))))
