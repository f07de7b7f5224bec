import { fill, seededRandom } from "../random.ts";

const WORDS =
  'order status pending shipped the quick delivery of Zoë café München 東京 данные 🚚 line\nbreak said:"no"'.split(" ");

/** Indented records, as an API would send them, with some text outside ASCII and some escapes. */
export function jsonInput(size: number): string {
  const { below, pick, several } = seededRandom();
  const words = (least: number, most: number): string => several(least, most, () => pick(WORDS)).join(" ");
  const record = (): unknown => ({
    id: below(1e7),
    name: words(1, 3),
    active: below(2) === 0,
    parent: below(3) === 0 ? null : below(1000),
    location: { latitude: (below(18e5) - 9e5) / 1e4, longitude: (below(36e5) - 18e5) / 1e4 },
    tags: several(0, 4, () => words(1, 1)),
    lines: several(1, 3, () => ({
      sku: `A-${below(9999)}`,
      count: below(20),
      price: below(1e5) / 100,
      note: words(0, 8),
    })),
  });
  return `[${fill(size, () => JSON.stringify(record(), null, 2)).join(",\n")}]\n`;
}
