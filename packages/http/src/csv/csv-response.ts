import { type AnyList, ListContractError } from "@listwise/core";
import { assertKnownKeys, type Model } from "@listwise/core/internal/contract";
import { checkSearchParams, columnsKey } from "@listwise/core/internal/request";
import { reportLateError } from "../late-errors.js";
import { type CsvFormat, writeCell, writeLine } from "./cells.js";
import { type AnyColumn, type CsvColumn, pickColumns, resolveColumns } from "./columns.js";

export interface CsvOptions<TColumn> {
  /** `export.csv` by default. */
  readonly filename?: string | undefined;
  /** By default, every field that the list returns, under its label. */
  readonly columns?: readonly TColumn[] | undefined;
  /** `";"` is for the spreadsheets of countries with a decimal comma, and writes numbers with one. */
  readonly delimiter?: CsvFormat["delimiter"] | undefined;
  /** The zone in which times are written. By default that of `request`, or else the list's. */
  readonly timeZone?: string | undefined;
  /** Makes the file follow the screen whose export link this is: its time zone, and its visible columns among `columns`. */
  readonly request?: { readonly url: string } | undefined;
}

/** Lines are sent in pieces of about this many characters. */
const chunkLength = 32_000;

/**
 * Streams items as a CSV file, no faster than the client takes them. It waits for the first item, so
 * that a query that fails at once rejects. A later failure breaks the download.
 *
 * @example
 * export const GET = listHandler(userList, ({ input, request, signal }) =>
 *   csvResponse(listQuery(userSource, input).iterate(db, { signal }), userList, { request }),
 * );
 */
export function csvResponse<TList extends AnyList, TItem>(
  items: AsyncIterable<TItem> | Iterable<TItem>,
  list: TList,
  options?: NoInfer<CsvOptions<CsvColumn<TList, TItem>>>,
): Promise<Response>;
export async function csvResponse(
  items: AsyncIterable<unknown> | Iterable<unknown>,
  { "~model": model }: AnyList,
  options: CsvOptions<AnyColumn> = {},
): Promise<Response> {
  assertKnownKeys(
    options,
    ["filename", "columns", "delimiter", "timeZone", "request"],
    "csvResponse",
  );
  const link = new URLSearchParams(/\?[^#]*/.exec(options.request?.url ?? "")?.[0]);
  const {
    filename = "export.csv",
    delimiter = ",",
    timeZone = readTimeZone(link, model),
  } = options;
  if (![",", ";", "\t"].includes(delimiter)) {
    throw new ListContractError('The delimiter of a CSV file must be ",", ";" or a tab.');
  }
  const format = { delimiter, timeZone };
  const columns = pickColumns(
    resolveColumns(options.columns, model),
    link.get(columnsKey)?.split(",") ?? [],
  );
  const headers = {
    "content-type": "text/csv; charset=utf-8",
    "content-disposition": writeDisposition(filename),
  };

  async function* writeChunks(): AsyncGenerator<string, void> {
    // The byte-order mark tells Excel that this is UTF-8.
    let chunk = `\uFEFF${writeLine(
      columns.map(({ header }) => writeCell(header, "text", format)),
      format,
    )}`;
    let isFirst = true;
    for await (const item of items) {
      chunk += writeLine(
        columns.map(({ value, kind }) => writeCell(value(item), kind, format)),
        format,
      );
      if (!isFirst && chunk.length < chunkLength) continue;
      yield chunk;
      [chunk, isFirst] = ["", false];
    }
    yield chunk;
  }

  return new Response(await toStream(writeChunks()), { headers });
}

function readTimeZone(link: URLSearchParams, model: Model): string {
  const own = new URLSearchParams({ timeZone: link.get("timeZone") ?? "" });
  return checkSearchParams(own, model).input.timeZone ?? model.timeZone;
}

async function toStream(chunks: AsyncGenerator<string, void>): Promise<ReadableStream<Uint8Array>> {
  const encoder = new TextEncoder();
  const first = await chunks.next();
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue(encoder.encode(first.value ?? "")),
    async pull(controller) {
      const { done, value } = await chunks.next().catch((error) => {
        reportLateError(stream, error);
        throw error;
      });
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
    cancel: async () => void (await chunks.return()),
  });
  return stream;
}

/** A header holds only ASCII, so any other name goes in `filename*` (RFC 6266). */
function writeDisposition(filename: string): string {
  const plain = filename.replace(/[^\w .-]/gu, "_");
  if (plain === filename) return `attachment; filename="${plain}"`;
  const bytes = Array.from(
    new TextEncoder().encode(filename),
    (byte) => `%${byte.toString(16).padStart(2, "0")}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${bytes.join("")}`;
}
