from django.db import models


class Product(models.Model):
    name = models.CharField(max_length=40)
    category = models.CharField(max_length=40)
    price = models.PositiveIntegerField()
    available = models.BooleanField(default=True)

    class Meta:
        db_table = "products"
        ordering = ["id"]
