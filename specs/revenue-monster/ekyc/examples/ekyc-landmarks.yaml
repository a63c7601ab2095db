summary: The flag on a card (the picture is cut short)
value:
  item:
    results:
      - prediction: malaysia_flag
        confidence: 0.97
        boxes:
          - x: 600
            y: 30
          - x: 760
            y: 115
        image: iVBORw0KGgoAAAANSUhEUgAAAKAAAABV
