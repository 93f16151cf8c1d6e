import { post } from "./lib/api.js";
import { render } from "./lib/dom.js";
import { icon } from "./lib/icons.js";

const form = document.querySelector("form");
const query = new URLSearchParams(location.search);
const say = (words) => render(form.querySelector(".refusal"), icon("warning"), words);

if (query.has("ended")) say("You are signed out. This screen shows no alerts until you sign in.");

form.onsubmit = async (event) => {
  event.preventDefault();
  try {
    await post("/session", Object.fromEntries(new FormData(form)));
    location.replace(["/supervisor", "/settings"].find((page) => page === query.get("next")) ?? "/");
  } catch (error) {
    say(error.message);
    form.elements.password.select();
  }
};
