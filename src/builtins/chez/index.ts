import type { Shelves } from "../../domain/primitive.js";
import { productPrimitives } from "./product.js";
import { sourcePrimitives } from "./sources.js";

export const CHEZ_SHELVES: Shelves = { chez: () => [...productPrimitives(), ...sourcePrimitives()] };
