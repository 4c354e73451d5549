// A lab in a class. The server keeps the answers, so the page has only to follow the lecture.
import { one } from "../dom.js";
import { watchQuestions } from "../labs/questions.js";
import { followLecture } from "./follow.js";
import { forgetClassOnLeaving } from "./membership.js";

forgetClassOnLeaving();
watchQuestions();
followLecture((showing) => {
  one("#lecture-call", HTMLElement).hidden = !showing;
});
