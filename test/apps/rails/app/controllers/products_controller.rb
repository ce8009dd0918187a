# frozen_string_literal: true

require 'csv'

# Lists, creates, edits and deletes products.
class ProductsController < ApplicationController
  before_action :set_product, only: %i[edit update destroy]

  def index
    @products = Product.order(:id)
    set_product if params[:id]
  end

  def new
    @product = Product.new
  end

  def edit; end

  def create
    @product = Product.new(product_params)
    if @product.save
      redirect_to products_path, notice: "#{@product.name} was created."
    else
      render :new, status: :unprocessable_entity
    end
  end

  def update
    if @product.update(product_params)
      redirect_to products_path, notice: "#{@product.name} was saved."
    else
      render :edit, status: :unprocessable_entity
    end
  end

  def destroy
    @product.destroy
    redirect_to products_path, notice: "#{@product.name} was deleted."
  end

  def preview
    render partial: 'preview', locals: { product: Product.new(product_params) }
  end

  def photo
    render partial: 'photo', locals: { file: params.require(:file) }
  end

  def export
    lines = Product.order(:id).pluck(:name, :price).map(&:to_csv)
    send_data lines.join, filename: 'products.csv'
  end

  private

  def set_product
    @product = Product.find(params[:id])
  end

  def product_params
    params.require(:product).permit(:name, :category, :price, :available)
  end
end
