# How far the rigid blocks are from the true q_u of a strip. Run it with --bracket --gap 3%.
kind: grid
title: Rigid blocks and the bracket against setback
mechanisms: [paper, best]
soil:    {cohesion: 20, friction_angle: 20, unit_weight: 18}
slope:   {height: 6, angle: [30, 60]}
footing: {width: 2, setback: [0, 1, 2, 4, 6, 9]}
charts:
  - {name: bracket, x: setback/width, y: q_u_2d, curves: angle}
