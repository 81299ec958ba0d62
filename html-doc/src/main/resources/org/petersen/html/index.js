const search = document.querySelector(".search");
const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const cards = [...document.querySelectorAll(".cards li")]
  .map(card => ({ card, text: plain(card.textContent + " " + card.dataset.words) }));

function filter() {
  const words = plain(search.querySelector("input").value).split(/\s+/).filter(word => word);
  for (const { card, text } of cards) {
    card.hidden = !words.every(word => text.includes(word));
  }
  for (const list of document.querySelectorAll(".cards")) {
    list.parentElement.hidden = !list.querySelector("li:not([hidden])");
  }
  const found = cards.filter(({ card }) => !card.hidden).length;
  search.querySelector("span").textContent = words.length ? `${found} of ${cards.length} found` : "";
}

if (search) {
  search.hidden = false;
  search.addEventListener("input", filter);
  window.addEventListener("pageshow", filter);
}
