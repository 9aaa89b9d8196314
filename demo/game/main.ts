// A gun in the middle of a swarm. Trails, the gun's flash and explosions each have an Emitter.

import { Random } from "burst-rng";
import { Application, Graphics, Matrix, Point, Sprite } from "pixi.js";
import { form, guarded, showProblem, Timings } from "../page.js";
import { BLAST, FLASH, TRAIL, TRAIL_SLOTS, trailByHand } from "./kinds.js";
import { Sparks } from "./sparks.js";

const SHIPS = 200;
const BULLET_SPEED = 700;
const RELOAD_SECONDS = 0.08;
const HIT_RADIUS = 12;

/** It circles the gun. `orbit` is a share of the screen, and `pace` is in radians a second. */
class Ship extends Sprite {
  readonly lastPlace = new Point();
  orbit = 0;
  bearing = 0;
  pace = 0;
}

function play({ stage, screen, renderer, ticker, canvas }: Application): void {
  const [rng, timings, held, scratch] = [
    new Random(42),
    new Timings(["ours", "theirs"]),
    new Set<string>(),
    new Matrix(),
  ];
  const dot = renderer.generateTexture(new Graphics().circle(0, 0, 1.5).fill("white"));
  const hull = renderer.generateTexture(new Graphics().poly([10, 0, 0, -4, 0, 4]).fill("#dfe5f7"));
  const sparks = [
    new Sparks(rng, TRAIL, TRAIL_SLOTS, dot),
    new Sparks(rng, FLASH, 200, dot),
    new Sparks(rng, BLAST, 3000, dot),
  ];
  const [trails, flashes, blasts] = sparks.map(({ emitter }) => emitter);
  const gun = new Graphics().circle(0, 0, 13).rect(0, -4, 30, 8).fill("#97a3c7");
  const ships = Array.from({ length: SHIPS }, () => new Ship({ texture: hull, anchor: 0.5 }));
  const bullets = new Set<Sprite>();
  stage.addChild(...sparks.map(({ container }) => container), ...ships, gun);
  let reload = 0;

  function fly(ship: Ship, seconds: number): void {
    ship.lastPlace.copyFrom(ship);
    ship.bearing += ship.pace * seconds;
    ship.x = gun.x + ship.orbit * screen.width * Math.cos(ship.bearing);
    ship.y = gun.y + ship.orbit * screen.height * Math.sin(ship.bearing);
    ship.rotation = Math.atan2(ship.y - ship.lastPlace.y, ship.x - ship.lastPlace.x);
  }

  function launch(ship: Ship): void {
    ship.orbit = rng.nextFloat(0.2, 0.5);
    ship.bearing = rng.nextFloat(2 * Math.PI);
    ship.pace = rng.nextFloat(0.2, 0.6) * rng.pick([-1, 1]);
    fly(ship, 0);
  }

  function fire(): void {
    reload = RELOAD_SECONDS;
    flashes.emit(24, { matrix: gun.getGlobalTransform(scratch) });
    const { x, y, rotation } = gun;
    bullets.add(
      stage.addChild(
        new Sprite({ texture: dot, x, y, rotation, anchor: 0.5, scale: { x: 5, y: 1.3 } }),
      ),
    );
  }

  function moveBullet(bullet: Sprite, seconds: number): void {
    bullet.x += BULLET_SPEED * seconds * Math.cos(bullet.rotation);
    bullet.y += BULLET_SPEED * seconds * Math.sin(bullet.rotation);
    const hit = ships.find(({ x, y }) => Math.hypot(x - bullet.x, y - bullet.y) < HIT_RADIUS);
    if (hit) {
      blasts.emit(200, { at: hit });
      form.score.value++;
      launch(hit);
    }
    if (hit || !screen.contains(bullet.x, bullet.y)) {
      bullets.delete(bullet);
      bullet.destroy();
    }
  }

  function frame(seconds: number): void {
    gun.position.set(screen.width / 2, screen.height / 2);
    gun.rotation += 3 * seconds * (+held.has("ArrowRight") - +held.has("ArrowLeft"));
    if ((reload -= seconds) <= 0 && (held.has("pointer") || held.has(" "))) fire();
    for (const ship of ships) fly(ship, seconds);
    timings.time("ours", () => {
      for (const ship of ships) trails.emit(2, { at: ship, previous: ship.lastPlace });
    });
    timings.time("theirs", () => {
      for (const ship of ships) trailByHand(2, ship, ship.lastPlace);
    });
    for (const bullet of bullets) moveBullet(bullet, seconds);
    for (const each of sparks) each.step(seconds);
    timings.endFrame();
  }

  const aim = ({ x, y }: PointerEvent): number => (gun.rotation = Math.atan2(y - gun.y, x - gun.x));
  canvas.addEventListener("pointermove", aim);
  canvas.addEventListener("pointerdown", (event) => (aim(event), held.add("pointer")));
  addEventListener("pointerup", () => held.delete("pointer"));
  addEventListener("keydown", ({ key }) => held.add(key));
  addEventListener("keyup", ({ key }) => held.delete(key));
  addEventListener("blur", () => held.clear());
  gun.position.set(screen.width / 2, screen.height / 2);
  ships.forEach(launch);
  timings.restart();
  ticker.add(({ deltaMS }) => guarded(() => frame(Math.min(deltaMS / 1000, 1 / 50))));
}

const app = new Application();
app
  .init({
    canvas: document.querySelector("canvas")!,
    resizeTo: window,
    background: "#070a18",
    preference: "webgl",
  })
  .then(() => play(app))
  .catch((error: Error) => showProblem(error.message));
