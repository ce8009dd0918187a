from django.core.validators import MaxValueValidator
from django.db import models


class Product(models.Model):
    name = models.CharField(max_length=40)
    category = models.CharField(max_length=40)
    price = models.PositiveIntegerField()
    available = models.BooleanField(default=True)

    class Meta:
        db_table = "products"
        ordering = ["id"]


class Order(models.Model):
    customer = models.CharField(max_length=40)

    class Meta:
        db_table = "orders"


class Line(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    product = models.CharField(max_length=40)
    qty = models.PositiveIntegerField(validators=[MaxValueValidator(50)])
    rush = models.BooleanField(default=False)
    position = models.IntegerField()

    class Meta:
        db_table = "lines"
