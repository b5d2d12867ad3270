import * as v from "valibot";
import { InputError, type Source } from "../ir/source.js";
import { type Located, locateJson } from "./located-json.js";

/** The value of a JSON file. Throws an `InputError` at the first part that is not JSON, or does not fit the schema. */
export function checkedJson<Schema extends v.GenericSchema>(source: Source, schema: Schema): v.InferOutput<Schema> {
  const whole = locateJson(source);
  const result = v.safeParse(schema, JSON.parse(source.text), { abortEarly: true });
  if (result.success) return result.output;
  const [{ message, path = [] }] = result.issues;
  const part = path.reduce<Located>((outer, { key }) => outer.parts.get(String(key)) ?? outer, whole);
  const isKey = path.at(-1)?.origin === "key";
  throw new InputError(message, (isKey && part.key) || part.span);
}
