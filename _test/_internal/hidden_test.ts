// Classes whose state is hidden, in the places where #private fields fail or crawl.
import { assertEquals, assertThrows } from "@std/assert";
import { effect, reactive, readonly, ref } from "@vue/reactivity";
import {
  ClassicLcg,
  Lcg,
  normalDistribution,
  Pcg32,
  seededRandom,
  Sfc32,
  shuffle,
  WeightedSampler,
} from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times, words } from "../support/common.ts";

/** Far enough to draw blocks, and through every method that they share. */
const useGenerator = (generator) => [
  words(generator, 1500),
  generator.fill(new Uint32Array(40_000)).at(-1),
  shuffle(times(300, (i) => i), { prng: generator }),
  normalDistribution().fill(new Float64Array(600), generator),
  generator.clone().toPrng()(),
  JSON.stringify(generator),
];

const SUBJECTS = [
  [() => Pcg32.fromSeed(1), (each) => useGenerator(each.advance(5))],
  [() => Lcg.fromSeed(1), (each) => useGenerator(each.advance(5))],
  [() => Sfc32.fromSeed(1), useGenerator],
  [() => seededRandom(1), (each) => [
    useGenerator(each.advance(5)),
    each.random(),
    each.nextInt(0, 9),
    each.at(1, 2),
    each.fork("a").random(),
    each.fillRandom(new Float64Array(600)),
  ]],
  [() => new ClassicLcg(1), (each) => times(3, () => each.nextInt(0, 1e9))],
  [
    () => WeightedSampler.from({ a: 1, b: 2 }),
    (each) => times(9, (i) => each.sample({ prng: () => i / 9 })),
  ],
];

const isObject = (value) => Object(value) === value;

/** Through every own key, hidden or not, and through functions. */
function deepFreeze(value) {
  if (!isObject(value) || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

/** Wraps the objects that it hands out too, as state libraries do. */
function deepProxy(value) {
  if (typeof value !== "object" || !value) return value;
  return new Proxy(value, {
    get: (...access) => deepProxy(Reflect.get(...access)),
  });
}

/** Wraps each method, as tracing and mocking tools do. */
const tracingProxy = (value) =>
  new Proxy(value, {
    get(target, key, receiver) {
      const found = Reflect.get(target, key, receiver);
      return typeof found === "function" ? found.bind(receiver) : found;
    },
  });

const WRAPPERS = {
  "Vue's ref": (value) => ref(value).value,
  "Vue's reactive": (value) => reactive({ value }).value,
  "Vue's readonly": readonly,
  "a Proxy": (value) => new Proxy(value, {}),
  "a deep Proxy": deepProxy,
  "a Proxy that wraps methods": tracingProxy,
  "Object.freeze": Object.freeze,
  "a deep freeze": deepFreeze,
};

describe("hidden state", () => {
  for (const [name, wrap] of Object.entries(WRAPPERS)) {
    it(`works through ${name}`, () => {
      for (const [make, use] of SUBJECTS) {
        assertEquals(use(wrap(make())), use(make()));
      }
    });
  }

  it("does not wake Vue's effects with each draw", () => {
    const random = ref(seededRandom(1));
    let runs = 0;
    effect(() => runs += Math.ceil(random.value.random()));
    random.value.random();
    assertEquals(runs, 1);
  });

  it("stays out of keys, copies and JSON", () => {
    for (const [make] of SUBJECTS) {
      assertEquals([
        Object.keys(make()),
        { ...make() },
        structuredClone(make()),
      ], [[], {}, {}]);
    }
    assertEquals(
      JSON.stringify([new ClassicLcg(1), new WeightedSampler([1], [1])]),
      "[{},{}]",
    );
  });

  it("names toPrng() to one who passes on a method", () => {
    const methods = [
      seededRandom(1).random,
      new ClassicLcg(1).random,
      ...[
        seededRandom(1),
        Pcg32.fromSeed(1),
        Lcg.fromSeed(1),
        Sfc32.fromSeed(1),
      ].map((each) => each.nextUint32),
    ];
    for (const prng of methods) {
      assertThrows(() => shuffle([1, 2], { prng }), TypeError, "toPrng()");
      assertThrows(() => ({ prng }).prng(), TypeError, "toPrng()");
    }
  });

  it("says that a sampler's method needs its sampler", () => {
    const { sample } = new WeightedSampler([1], [1]);
    assertThrows(() => sample(), TypeError, "expected a WeightedSampler");
  });
});
