// Draws the network that MapSection describes. Names reach the page as text alone.

const MARGIN = 36;
const WIDEST = 5;
const PICK_RADIUS = 8;
const MOST_LABELS = 60;
const MOST_ZOOM = 1e5;
// A drawing that takes longer than a frame is only stretched while the view moves.
const FRAME_MS = 25;
const SETTLE_MS = 120;

/** Draws arcs on a canvas, under a view that puts a point at point * scale + (x, y). */
class Painter {
  constructor(canvas, network) {
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
    this.nodes = network.nodes.filter(Boolean);
    this.arcs = network.arcs.map((arc) => describe(arc, network));
    this.drawn = this.arcs.filter((arc) => arc.tail && arc.head);
    this.batches = batch(this.drawn, network);
    this.picture = document.createElement("canvas");
    this.pictureView = null;
    this.milliseconds = 0;
  }

  /** Draws all that is in sight, and keeps the picture. */
  redraw(view) {
    const started = performance.now();
    const { clientWidth: width, clientHeight: height } = this.canvas;
    for (const surface of [this.canvas, this.picture]) {
      surface.width = Math.max(1, width * devicePixelRatio);
      surface.height = Math.max(1, height * devicePixelRatio);
    }
    const context = this.picture.getContext("2d");
    context.scale(devicePixelRatio, devicePixelRatio);
    const isInSight = ([x0, y0, x1, y1]) =>
      Math.max(x0, x1) >= 0 &&
      Math.min(x0, x1) <= width &&
      Math.max(y0, y1) >= 0 &&
      Math.min(y0, y1) <= height;
    const inSight = this.drawn.filter((arc) => isInSight(ends(arc, view, 0))).length;
    this.thickness = Math.min(1.4, Math.max(0.3, 40 / Math.sqrt(inSight + 1)));
    for (const { colour, weight, arcs } of this.batches) {
      context.strokeStyle = colour;
      context.lineWidth = Math.max(0.6, weight * this.thickness);
      for (const arc of arcs) {
        const line = this.ends(arc, view);
        // One path of thousands of lines is far slower to fill than the lines one by one.
        if (isInSight(line)) stroke(context, line);
      }
    }
    this.label(context, view, isInSight);
    this.pictureView = { ...view };
    this.context.drawImage(this.picture, 0, 0);
    this.milliseconds = performance.now() - started;
  }

  ends(arc, view) {
    return ends(arc, view, (0.5 * arc.weight + 0.4) * this.thickness);
  }

  label(context, view, isInSight) {
    const near = this.nodes
      .map(([name, x, y]) => [name, x * view.scale + view.x, y * view.scale + view.y])
      .filter(([, x, y]) => isInSight([x, y, x, y]));
    if (near.length > MOST_LABELS) return;
    Object.assign(context, {
      font: "13px system-ui, sans-serif",
      textAlign: "center",
      lineWidth: 3,
    });
    Object.assign(context, { fillStyle: "#1c2430", strokeStyle: "#fff" });
    for (const [name, x, y] of near) {
      context.fillRect(x - 2.5, y - 2.5, 5, 5);
      context.strokeText(name, x, y - 10);
      context.fillText(name, x, y - 10);
    }
  }

  /** Shows the kept picture under a view, with one arc marked if there is one. */
  show(view, marked) {
    const { context, picture, pictureView } = this;
    const ratio = view.scale / pictureView.scale;
    context.resetTransform();
    context.clearRect(0, 0, picture.width, picture.height);
    const left = (view.x - pictureView.x * ratio) * devicePixelRatio;
    const top = (view.y - pictureView.y * ratio) * devicePixelRatio;
    context.drawImage(picture, left, top, picture.width * ratio, picture.height * ratio);
    if (marked) {
      context.scale(devicePixelRatio, devicePixelRatio);
      Object.assign(context, { strokeStyle: "#1c243066", lineCap: "round", lineWidth: 12 });
      stroke(context, this.ends(marked, view));
    }
  }

  /** The arc nearest to a point of the screen, if one is near. */
  pick(view, x, y) {
    let nearest = null;
    let least = PICK_RADIUS;
    for (const arc of this.drawn) {
      const [x0, y0, x1, y1] = this.ends(arc, view);
      const [dx, dy] = [x1 - x0, y1 - y0];
      const along = Math.min(
        1,
        Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0),
      );
      const distance = Math.sqrt((x0 + along * dx - x) ** 2 + (y0 + along * dy - y) ** 2);
      if (distance < least) [nearest, least] = [arc, distance];
    }
    return nearest;
  }
}

function describe([name, tail, head, shade, flow, load, capacity, price], network) {
  return {
    name,
    tail: network.nodes[tail],
    head: network.nodes[head],
    shade,
    flow,
    load,
    capacity,
    price,
  };
}

/** Gives each arc its weight, and groups those that look alike. The fuller come last, on top. */
function batch(arcs, { shades, hasFlows }) {
  const most = arcs.reduce((flow, arc) => Math.max(flow, Math.abs(arc.flow)), 0) || 1;
  const batches = new Map();
  for (const arc of arcs) {
    const share = hasFlows
      ? Math.sqrt(Math.abs(arc.flow) / most)
      : Number(shades[arc.shade] === "bottleneck");
    arc.weight = 1 + Math.round((WIDEST - 1) * share);
    const key = arc.shade * (WIDEST + 1) + arc.weight;
    if (!batches.has(key)) {
      const legend = getComputedStyle(document.querySelector(`.legend .${shades[arc.shade]}`));
      batches.set(key, {
        key,
        colour: legend.getPropertyValue("--shade"),
        weight: arc.weight,
        arcs: [],
      });
    }
    batches.get(key).arcs.push(arc);
  }
  return [...batches.values()].sort((one, other) => one.key - other.key);
}

/** An arc's ends on the screen, moved aside to the right of its direction. */
function ends({ tail, head }, { scale, x, y }, aside) {
  const dx = head[1] - tail[1];
  const dy = head[2] - tail[2];
  const shift = aside / (Math.sqrt(dx * dx + dy * dy) || 1);
  const left = x - dy * shift;
  const top = y + dx * shift;
  return [
    tail[1] * scale + left,
    tail[2] * scale + top,
    head[1] * scale + left,
    head[2] * scale + top,
  ];
}

function stroke(context, [x0, y0, x1, y1]) {
  context.beginPath();
  context.moveTo(x0, y0);
  context.lineTo(x1, y1);
  context.stroke();
}

/** The view, and what the user does to it. */
class NetworkMap {
  constructor(canvas, network) {
    this.canvas = canvas;
    this.hasFlows = network.hasFlows;
    this.painter = new Painter(canvas, network);
    this.pointers = new Map();
    this.marked = null;
    this.showAll();
    this.listen();
  }

  /** The view that has some nodes in the middle, no closer than a scale. */
  viewOf(nodes, closest) {
    const range = (axis) =>
      nodes.reduce(
        ([low, high], node) => [Math.min(low, node[axis]), Math.max(high, node[axis])],
        [Infinity, -Infinity],
      );
    const [[left, right], [top, bottom]] = [range(1), range(2)];
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const room = (pixels, span) => Math.max(1, pixels - 2 * MARGIN) / Math.max(1, span);
    const scale = Math.min(closest, room(width, right - left), room(height, bottom - top));
    return {
      scale,
      x: (width - (left + right) * scale) / 2,
      y: (height - (top + bottom) * scale) / 2,
    };
  }

  showAll() {
    this.view = this.viewOf(this.painter.nodes, Infinity);
    this.wholeScale = this.view.scale;
    this.redraw();
  }

  showArc(number) {
    const arc = this.painter.arcs[number];
    const closer = Math.max(1, Math.sqrt(this.painter.drawn.length) / 12);
    this.view = this.viewOf([arc.tail, arc.head], this.wholeScale * closer);
    this.redraw();
    this.mark(arc);
    this.canvas.scrollIntoView({ block: "nearest" });
  }

  redraw() {
    clearTimeout(this.settling);
    this.painter.redraw(this.view);
    this.painter.show(this.view, this.marked);
  }

  /** Zooms about a point of the screen, and then moves. */
  change(zoom, x, y, dx = 0, dy = 0) {
    const { view, wholeScale } = this;
    const scale = Math.min(wholeScale * MOST_ZOOM, Math.max(wholeScale / 2, view.scale * zoom));
    const ratio = scale / view.scale;
    this.view = { scale, x: x + (view.x - x) * ratio + dx, y: y + (view.y - y) * ratio + dy };
    this.painter.show(this.view, this.marked);
    clearTimeout(this.settling);
    this.settling = setTimeout(
      () => this.redraw(),
      this.painter.milliseconds < FRAME_MS ? 0 : SETTLE_MS,
    );
  }

  changeAtCentre(zoom, dx, dy) {
    this.change(zoom, this.canvas.clientWidth / 2, this.canvas.clientHeight / 2, dx, dy);
  }

  mark(arc) {
    this.marked = arc;
    const tip = document.getElementById("tip");
    tip.hidden = !arc;
    if (arc) {
      const used =
        this.hasFlows && arc.capacity
          ? `, ${Math.round((100 * arc.load) / arc.capacity)}% used`
          : "";
      const limit = arc.capacity === null ? "no capacity given" : `capacity ${arc.capacity}${used}`;
      const figures = this.hasFlows ? `flow ${arc.flow}, ${limit}, price ${arc.price}` : limit;
      tip.textContent = `${arc.name}: ${arc.tail[0]} to ${arc.head[0]}\n${figures}`;
    }
    this.painter.show(this.view, arc);
  }

  /** One pointer that is down drags, and two pinch. */
  follow({ pointerId, offsetX: x, offsetY: y }) {
    const before = this.pointers.get(pointerId);
    if (!before) {
      this.mark(this.painter.pick(this.view, x, y));
      return;
    }
    this.pointers.set(pointerId, { x, y });
    const other = [...this.pointers].find(([id]) => id !== pointerId)?.[1];
    if (other) {
      const apart = (point) => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
      this.change(apart({ x, y }) / apart(before), other.x, other.y);
    } else {
      this.change(1, 0, 0, x - before.x, y - before.y);
    }
  }

  listen() {
    const { canvas, pointers } = this;
    canvas.onpointerdown = (event) => {
      this.follow(event);
      pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => this.follow(event);
    canvas.onlostpointercapture = (event) => pointers.delete(event.pointerId);
    canvas.onwheel = (event) => {
      event.preventDefault();
      const pixels = event.deltaMode ? 30 * event.deltaY : event.deltaY;
      this.change(Math.exp(-pixels / 400), event.offsetX, event.offsetY);
    };
    const moves = {
      "+": [2],
      "=": [2],
      "-": [0.5],
      ArrowLeft: [1, 80, 0],
      ArrowRight: [1, -80, 0],
      ArrowUp: [1, 0, 80],
      ArrowDown: [1, 0, -80],
    };
    canvas.onkeydown = (event) => {
      if (moves[event.key] && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        this.changeAtCentre(...moves[event.key]);
      }
    };
    document.getElementById("zoom-in").onclick = () => this.changeAtCentre(2);
    document.getElementById("zoom-out").onclick = () => this.changeAtCentre(0.5);
    document.getElementById("zoom-all").onclick = () => this.showAll();
    for (const row of document.querySelectorAll("tr[data-arc]")) {
      row.onclick = () => this.showArc(Number(row.dataset.arc));
    }
    addEventListener("resize", () => this.redraw());
  }
}

const data = document.getElementById("network");
if (data) new NetworkMap(document.querySelector("canvas"), JSON.parse(data.textContent));
