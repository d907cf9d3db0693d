export { modalAge } from "./modal-age.js";
export type { ModalAge, ModalAgeOptions, ModeFlag, ModeMethod, SearchRange } from "./types.js";
