/** PCG32 straight from its definition: the oracle for the fast one. */
export class PlainPcg32 {
  constructor(seed, stream) {
    this.increment = BigInt.asUintN(64, stream << 1n | 1n);
    this.state = 0n;
    this.nextUint32();
    this.state += seed;
    this.nextUint32();
  }

  nextUint32() {
    const old = BigInt.asUintN(64, this.state);
    this.state = old * 6364136223846793005n + this.increment;
    const mixed = BigInt.asUintN(32, (old >> 18n ^ old) >> 27n);
    const rotation = old >> 59n;
    return Number(
      BigInt.asUintN(32, mixed >> rotation | mixed << 32n - rotation),
    );
  }
}
