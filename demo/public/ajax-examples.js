document.querySelector('#words').addEventListener('query', ({ detail: { element } }) => {
  element.ariaPressed = String(element.ariaPressed !== 'true');
});
