// Asks for the token, and keeps it for as long as this tab is open. It never appears in an address.
import { byId } from "./elements.js";

export function protocols() {
  const bytes = [...new TextEncoder().encode(sessionStorage.getItem("token") ?? "")];
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex ? ["porch", `token.${hex}`] : ["porch"];
}

export function askForToken(cause, retry) {
  const [form, field] = [byId("tokenForm"), byId("token")];
  sessionStorage.removeItem("token");
  byId("tokenCause").textContent = cause;
  form.hidden = false;
  field.focus();
  form.onsubmit = (event) => {
    event.preventDefault();
    sessionStorage.setItem("token", field.value.trim());
    form.reset();
    form.hidden = true;
    retry();
  };
}
