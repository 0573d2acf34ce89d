// In old JavaScript, so that a browser which cannot read the rest can still say why.
var still = {
  explain: function (reason) {
    document.getElementById('why').textContent = 'This is a still picture, because ' + reason;
    document.getElementById('still').hidden = false;
    document.documentElement.setAttribute('data-state', 'still');
  },
  tooOld: function () {
    still.explain('this browser is too old for the models. They need Chrome or Edge 108, ' +
      'Firefox 115, Safari 16.4, or anything newer.');
  }
};
document.getElementById('why').textContent = 'Starting…';
window.addEventListener('load', function () {
  if (!window.fahan) still.tooOld();
});
