import type { Command } from "commander";
import { formatFailures } from "../jobs/failure-summary.js";
import type { ConvertOptions } from "../jobs/node/convert.js";
import { formatCount } from "../jobs/table.js";
import { addCommonFlags, addReadFlags, addWriteFlags, collect } from "./flags.js";
import { createProgressBar } from "./progress.js";
import { type OutputFlags, printResult, toOptions } from "./report.js";

type ConvertFlags = ConvertOptions & OutputFlags & { readonly filesFrom?: string };

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .summary("shop files to shop files")
    .description(
      "Converts DSTV NC files and DXF drawings, and Unitechnik, PXML and BVBS files. A folder's tree is mirrored, and each output is named after its input.",
    )
    .argument("[inputs...]", "files, folders or quoted patterns")
    .option("--to <formats>", "nc1, dxf, svg, uni, pxml or abs, or several with commas; a machine's own win", collect)
    .option("--files-from <list>", "a file that names more inputs, one to a line; - is standard input")
    .option("--shard <i/n>", "only the i-th of n shares of the inputs, such as 2/4");
  addWriteFlags(command);
  addReadFlags(command);
  addCommonFlags(command, [
    "convert nc --to dxf -o dxf",
    'convert "job/**/P*.nc1" --to dxf -o plates --cut-only --dxf-version R12',
    "convert nc --to dxf -o dxf --settings tekla_dstv2dxf_metric.def",
    'convert customer -o shop --settings machines.yaml --filter "thickness<=20"',
    'convert nc --to dxf -o plates --name "{grade}/{thickness}/{mark}_{quantity}x"',
    "convert gusset.dxf --to nc1 -o nc --thickness 10 --grade S355JR --quantity 4",
    'convert customer --to nc1 -o standard --header-order "1 2 4 3 5-24"',
    "convert walls --to pxml,abs,dxf -o plant --encoding windows-1251",
  ]);
  command.action(async (named: string[], { filesFrom, ...flags }: ConvertFlags) => {
    const listed =
      filesFrom === undefined ? [] : await (await import("./input-list.js")).readInputList(filesFrom, flags.encoding);
    const { convert } = await import("../jobs/node/convert.js");
    const bar = flags.quiet ? undefined : createProgressBar(process.stderr);
    const result = await convert([...named, ...listed], { ...toOptions(flags), onProgress: bar?.show }).finally(
      bar?.clear,
    );
    const { converted, refused, filtered } = result;
    const planned = flags.dryRun ? converted.map(({ input, outputs }) => `${input} -> ${outputs.join(", ")}`) : [];
    const done = `${flags.dryRun ? "Would convert" : "Converted"} ${formatCount(converted.length, "file")} to ${flags.output}`;
    const rest = [
      ...(refused.length > 0 ? [`${refused.length} refused`] : []),
      ...(filtered.length > 0 ? [`${filtered.length} left out by the filter`] : []),
    ];
    const causes = refused.length > 1 ? formatFailures(refused, result.diagnostics) : [];
    printResult(result, flags.quiet ? [] : [...planned, `${[done, ...rest].join("; ")}.`, ...causes], flags);
  });
}
