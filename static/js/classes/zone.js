// Proposes the browser's time zone for a new class, since the server's may be another.
import { all } from "../dom.js";

const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
for (const menu of all("#zone[data-guess]", HTMLSelectElement)) {
  if ([...menu.options].some((option) => option.value === own)) menu.value = own;
}
