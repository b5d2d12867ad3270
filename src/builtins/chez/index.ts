import type { Shelves } from "../../domain/primitive.js";
import { productPrimitives } from "./product.js";

export const CHEZ_SHELVES: Shelves = { chez: productPrimitives };
