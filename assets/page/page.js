// Shows one slide and one step at a time. All the steps are in the page already.
"use strict";

const slides = [...document.querySelectorAll("section")];
const [contents, back, next, slider, status] = ["contents", "back", "next", "slider", "status"].map((id) =>
  document.getElementById(id),
);
let slide = 0;
let step = 0;

const stepsOf = (index) => [...slides[index].querySelectorAll(".step")];
const lastStepOf = (index) => Math.max(stepsOf(index).length - 1, 0);

function show(newSlide, newStep) {
  if (newSlide !== slide) {
    slides[slide].classList.remove("shown");
    history.replaceState(null, "", `#${newSlide + 1}`);
    scrollTo(0, 0);
  }
  slide = newSlide;
  step = newStep;
  const last = lastStepOf(slide);
  slides[slide].classList.add("shown");
  slides[slide].classList.toggle("unfinished", step < last);
  stepsOf(slide).forEach((element, index) => element.classList.toggle("shown", index === step));

  contents.selectedIndex = slide;
  slider.max = last;
  slider.value = step;
  slider.hidden = last === 0;
  status.textContent = last > 0 ? `step ${step + 1} of ${last + 1}` : `slide ${slide + 1} of ${slides.length}`;
  back.disabled = slide === 0 && step === 0;
  next.disabled = slide === slides.length - 1 && step === last;
}

function goOn() {
  if (step < lastStepOf(slide)) show(slide, step + 1);
  else if (slide + 1 < slides.length) show(slide + 1, 0);
}

function goBack() {
  if (step > 0) show(slide, step - 1);
  else if (slide > 0) show(slide - 1, lastStepOf(slide - 1));
}

// An address such as #3 opens that slide.
function followAddress() {
  const index = slides.findIndex((section) => `#${section.id}` === location.hash);
  show(index < 0 ? slide : index, 0);
}

function openAnswers(isOpen) {
  for (const answer of document.querySelectorAll("details")) answer.open = isOpen;
}

const moves = { ArrowRight: goOn, PageDown: goOn, ArrowLeft: goBack, PageUp: goBack };
addEventListener("keydown", (event) => {
  const hasModifier = event.altKey || event.ctrlKey || event.metaKey;
  if (hasModifier || !(event.key in moves)) return;
  event.preventDefault();
  moves[event.key]();
});
next.addEventListener("click", goOn);
back.addEventListener("click", goBack);
slider.addEventListener("input", () => show(slide, Number(slider.value)));
contents.addEventListener("change", () => show(contents.selectedIndex, 0));
addEventListener("hashchange", followAddress);
addEventListener("beforeprint", () => openAnswers(true));
addEventListener("afterprint", () => openAnswers(false));

for (const section of slides) contents.add(new Option(section.querySelector("h2").textContent));
contents.hidden = slides.length === 1;
document.querySelector("nav").hidden = slides.length === 1 && lastStepOf(0) === 0;
document.body.classList.add("stepping");
openAnswers(false);
followAddress();
