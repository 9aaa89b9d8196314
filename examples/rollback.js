// Two peers of a lockstep game. Each runs ahead on a guess of the other's input, and goes back when
// the real one comes late. They end in the same state.

import { Random } from "burst-rng";

const HISTORY = 8;

class World {
  rng = new Random(["match", 7]);
  health = Int32Array.of(900, 900);

  /** An attack draws a varying number of values, so a wrong guess leaves the generator elsewhere. */
  step(attacks) {
    attacks.forEach((isAttacking, player) => {
      if (isAttacking && this.rng.nextBool(0.7))
        this.health[1 - player] -= this.rng.pick([1, 3, 9], [6, 3, 1]);
    });
  }

  copyFrom(other) {
    this.rng.copyFrom(other.rng);
    this.health.set(other.health);
  }
}

class Peer {
  world = new World();
  past = Array.from({ length: HISTORY }, () => new World());
  /** For each tick so far, whether each player attacks. */
  inputs = [];
  rollbacks = 0;

  constructor(player) {
    this.player = player;
  }

  run(tick) {
    this.past[tick % HISTORY].copyFrom(this.world);
    this.world.step(this.inputs[tick]);
  }

  /** The guess is that the other player does nothing. */
  play(isAttacking) {
    this.inputs.push([0, 1].map((player) => player === this.player && isAttacking));
    this.run(this.inputs.length - 1);
  }

  hearOfAttack(tick) {
    this.inputs[tick][1 - this.player] = true;
    this.world.copyFrom(this.past[tick % HISTORY]);
    for (; tick < this.inputs.length; tick++) this.run(tick);
    this.rollbacks++;
  }
}

/** Plays a match in which each message is up to `lag` ticks late. */
export function match(lag, ticks = 600) {
  const [peers, hands, network] = [
    [new Peer(0), new Peer(1)],
    new Random("hands"),
    new Random("network"),
  ];
  const deliveries = Array.from({ length: ticks + lag }, () => []);
  for (const [tick, due] of deliveries.entries()) {
    for (const peer of tick < ticks ? peers : []) {
      const isAttacking = hands.nextBool(0.3);
      peer.play(isAttacking);
      if (isAttacking)
        deliveries[tick + network.nextInt(lag + 1)].push([peers[1 - peer.player], tick]);
    }
    for (const [peer, sent] of due) peer.hearOfAttack(sent);
  }
  return peers;
}

for (const { world, rollbacks } of match(HISTORY - 1)) {
  console.log(`Health ${world.health.join(" and ")}, after ${rollbacks} rollbacks`);
}
