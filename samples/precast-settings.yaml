# A plant's settings, for samples/building.yaml. Every key is optional: see docs/precast-settings.md.
version: 1
precast:
  files: pallet
  fileName: "{project}-{pallet}"
  doubleWall: turn-first
  autoRotation: wider-than-pallet
  pallet: { length: 12500, width: 3500, thickness: 400, offsetX: 100, offsetY: 50, gap: 300 }

  # Name only the fields that the plant has confirmed.
  allow: [slabCount, transportUnit, transportSequence, lineAttributes, mountDirection, girderWeight]

  cutouts: { atEdge: cutout, circles: true }
  embeds:
    symbols:
      - { name: LIFTING LOOP, lines: [[-50, -50, 50, 50], [-50, 50, 50, -50]] }
  bars: { group: true }
  meshes: { stabilize: 600 }
  limits: { diameter: [6, 16], meshAcross: [250, 3400], invalid: loose }
