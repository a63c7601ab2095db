import { buildProgram, interleaved, type Row, timed } from "./measure.js";

/** The emulator in process, with the client on its `fetch`. */
export async function scenarioRows(): Promise<Row[]> {
  const program = await buildProgram("scenario");
  const sample = async (name: string, size: string): Promise<number> =>
    Number((await timed(process.execPath, [program, name, size])).stdout);
  const yearRow = async (what: string, name: string, rounds: number): Promise<Row> => {
    const times = await interleaved(rounds, ["100", "1000"], (size) => sample(name, size));
    return { what, unit: "ms", ours: times[1000], peer: { name: "itself with 100", samples: times[100] }, limit: 12 };
  };
  const { paidOrder } = await interleaved(5, ["paidOrder"], (name) => sample(name, "500"));
  return [
    { what: "A new emulator and one paid order, in a warm process", unit: "ms", ours: paidOrder },
    await yearRow("Advancing a year with 1,000 monthly subscriptions", "year", 5),
    await yearRow("The same with each webhook sent to a handler", "yearWithWebhooks", 3),
  ];
}
