// The Start screen: a question and a picture for each tab.
const start = {
  cards: null,

  show() {
    this.cards ??= app.ask({kind: 'tabs'}).map((tab, index) => this.card(tab, index));
    $('tabs').querySelectorAll('button').forEach(each => each.removeAttribute('aria-current'));
    for (const lane of [jobs.main, jobs.others, jobs.errands]) lane.drop(job => job.topic && job.request.kind !== 'card');
    this.cards.forEach(card => card.paint());
    jobs.report();
  },

  card({id, name}, index) {
    const {question, people, lesson} = app.ask({kind: 'card', model: id});
    const explore = () => app.obey({kind: 'explore', id});
    const canvas = el('canvas', {role: 'img', 'aria-label': name, onclick: explore});
    const frame = el('.picture', {}, canvas);
    $('cards').append(el('.start-card', {}, el('p.eyebrow', {}, name), frame, el('h3', {html: question}), el('p.muted', {html: people}),
      el('.row.wrap', {},
        button('Explore', explore, {id: `explore-${id}`, className: 'accent', 'aria-label': `Explore ${name}`}),
        lesson && button(lesson.minutes ? `${lesson.minutes}-min lesson` : 'Lesson',
          () => app.obey({kind: 'lesson', id: lesson.id}), {id: `teach-${id}`, title: lesson.name}))));
    let painted = '', asked = false;
    const paint = () => {
      const request = {kind: 'card', model: id, width: frame.clientWidth, height: frame.clientHeight, ...jobs.screen()};
      const wanted = JSON.stringify(request);
      if (asked || !request.width || wanted === painted) return;
      asked = true;
      const hear = figure => {
        painted = wanted;
        replay(canvas, figure, request.resolution).setAttribute('aria-label', figure.spoken);
      };
      // The lanes that will show the tabs build them now, and so are quicker then.
      (index % 2 ? jobs.others : jobs.main).ask(request, {hear, topic: `card ${id}`}).then(() => {
        asked = false;
        paint();
      }, complain);
    };
    new ResizeObserver(paint).observe(frame);
    return {paint};
  },
};
