"""Draws a line of Hindi with pygame: draw-with-pygame.py FONT PICTURE.png [TEXT]"""
import sys

import pygame

pygame.font.init()
text = sys.argv[3] if len(sys.argv) > 3 else "हिन्दी की किताब"
picture = pygame.font.Font(sys.argv[1], 64).render(text, True, "black", "white")
pygame.image.save(picture, sys.argv[2])
